/* Loads the engine that suits the processor, and forwards each call to it. An engine aborts on a processor that lacks
 * its instructions, so the choice cannot be left to it. */
#define _GNU_SOURCE
#include "recomb.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <limits.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/sendfile.h>
#include <sys/syscall.h>
#include <unistd.h>
#ifdef __x86_64__
#include <cpuid.h>
#endif

struct engine {
    int (*start)(void);
    __typeof__(recomb_solve) *solve;
    __typeof__(recomb_solve_for_host) *solve_for_host;
    __typeof__(recomb_evaluate) *evaluate;
    __typeof__(recomb_report) *report;
    __typeof__(recomb_free_history) *free_history;
};

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static char folder[PATH_MAX];
static struct engine engine;
static bool is_loaded;
static bool ran_in_an_ancestor;

static void take_lock(void) { pthread_mutex_lock(&lock); }

static void release_lock(void) { pthread_mutex_unlock(&lock); }

/* The engine's collector would wait for threads that the fork left behind, so a child starts an engine of its own. */
static void leave_parents_engine(void)
{
    ran_in_an_ancestor |= is_loaded;
    is_loaded = false;
    release_lock();
}

/* The folder is found at once, since the host may change its working directory. */
__attribute__((constructor)) static void start(void)
{
    Dl_info self;
    if (dladdr(folder, &self) && realpath(self.dli_fname, folder)) {
        *strrchr(folder, '/') = '\0';
    }
    pthread_atfork(take_lock, release_lock, leave_parents_engine);
}

static void engine_path(char *path, size_t size, const char *name) { snprintf(path, size, "%s/librecomb-%s.so", folder, name); }

#ifdef __x86_64__
/* A build may leave the faster engines out. */
static bool was_built(const char *name)
{
    char path[PATH_MAX + 32];
    engine_path(path, sizeof path, name);
    return access(path, F_OK) == 0;
}

static bool has_avx512(void)
{
    return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512cd")
        && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl");
}
#endif

/* NULL if the processor is too old for any. */
static const char *engine_name(void)
{
#ifdef __x86_64__
    const unsigned level_2 = bit_SSE3 | bit_SSSE3 | bit_SSE4_1 | bit_SSE4_2 | bit_POPCNT | bit_CMPXCHG16B;
    const unsigned level_3 = bit_FMA | bit_MOVBE | bit_F16C;
    unsigned features = 0, extended = 0, unused;
    __get_cpuid(1, &unused, &unused, &features, &unused);
    __get_cpuid(0x80000001, &unused, &unused, &extended, &unused);
    if ((features & level_2) != level_2) {
        return NULL;
    }

    /* The built-in also asks whether the system saves the wide registers. */
    bool has_vectors = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
    const char *portable = getenv("RECOMB_PORTABLE");
    bool wants_portable = portable && strcmp(portable, "1") == 0;
    if (has_vectors && (features & level_3) == level_3 && (extended & bit_LZCNT) && !wants_portable) {
        if (has_avx512() && was_built("x86-64-v4")) {
            return "x86-64-v4";
        }
        if (was_built("x86-64-v3")) {
            return "x86-64-v3";
        }
    }
#endif
    return "portable";
}

/* dlopen would hand back the parent's engine for the same file, so this replaces the path by that of a copy in memory. */
static bool copy_to_memory(char *path, size_t size)
{
    int source = open(path, O_RDONLY | O_CLOEXEC);
    if (source < 0) {
        return false;
    }

    const unsigned close_on_exec = 1;
    int copy = (int)syscall(SYS_memfd_create, "librecomb", close_on_exec);
    ssize_t sent;
    do {
        sent = sendfile(copy, source, NULL, 1 << 30);
    } while (sent > 0);
    close(source);
    if (sent < 0) {
        close(copy);
        return false;
    }

    /* The copy stays open, so that a grandchild's gets another name. */
    snprintf(path, size, "/proc/self/fd/%d", copy);
    return true;
}

static bool load(char *message, size_t size)
{
    const char *name = engine_name();
    if (!name) {
        snprintf(message, size, "This processor lacks SSE4.2 or another part of x86-64-v2, which librecomb needs.");
        return false;
    }

    char path[PATH_MAX + 32];
    engine_path(path, sizeof path, name);
    if (ran_in_an_ancestor && !copy_to_memory(path, sizeof path)) {
        snprintf(message, size, "%.800s could not be copied for a forked process: %m.", path);
        return false;
    }

    void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (!library) {
        snprintf(message, size, "The engine that belongs beside librecomb.so could not be loaded: %s", dlerror());
        return false;
    }

    engine.start = dlsym(library, "engine_start");
    engine.solve = dlsym(library, "engine_solve");
    engine.solve_for_host = dlsym(library, "engine_solve_for_host");
    engine.evaluate = dlsym(library, "engine_evaluate");
    engine.report = dlsym(library, "engine_report");
    engine.free_history = dlsym(library, "engine_free_history");
    if (!engine.start || !engine.solve || !engine.solve_for_host || !engine.evaluate || !engine.report || !engine.free_history) {
        snprintf(message, size, "%.800s is not an engine of this librecomb.", path);
        return false;
    }

    /* The lock is held, so no other thread is in the engine yet. */
    if (engine.start() != RECOMB_OK) {
        snprintf(message, size, "The engine could not start a thread.");
        return false;
    }
    return true;
}

static bool is_ready(recomb_call *call)
{
    take_lock();
    if (!is_loaded) {
        is_loaded = load(call ? call->message : NULL, call ? sizeof call->message : 0);
    }
    bool ready = is_loaded;
    release_lock();
    return ready;
}

int recomb_api_version(void) { return RECOMB_API_VERSION; }

int recomb_solve(const char *const *options, const recomb_hubble *hubble, recomb_history **history, recomb_call *call)
{
    if (history) {
        *history = NULL;
    }
    return is_ready(call) ? engine.solve(options, hubble, history, call) : RECOMB_UNAVAILABLE;
}

int recomb_solve_for_host(const char *const *options, const recomb_host *host, recomb_history **history, recomb_call *call)
{
    if (history) {
        *history = NULL;
    }
    return is_ready(call) ? engine.solve_for_host(options, host, history, call) : RECOMB_UNAVAILABLE;
}

int recomb_evaluate(const recomb_history *history, const char *quantity, size_t count, const double *z, double *values, recomb_call *call)
{
    return is_ready(call) ? engine.evaluate(history, quantity, count, z, values, call) : RECOMB_UNAVAILABLE;
}

int recomb_report(const recomb_history *history, const char *name, const char *const *options, recomb_table **table, recomb_call *call)
{
    if (table) {
        *table = NULL;
    }
    return is_ready(call) ? engine.report(history, name, options, table, call) : RECOMB_UNAVAILABLE;
}

void recomb_free_history(recomb_history *history)
{
    /* A child that only drops its parent's histories need not start an engine. */
    take_lock();
    bool ready = is_loaded;
    release_lock();
    if (ready) {
        engine.free_history(history);
    }
}

/* The engine puts a table in one block from malloc. */
void recomb_free_table(recomb_table *table) { free(table); }
