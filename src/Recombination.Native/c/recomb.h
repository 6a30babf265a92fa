/* librecomb: cosmological recombination histories, for C and whatever can call it. Link with -lrecomb.
 *
 * Any thread may call any function, and a history may be shared. A forked child may call them too, but its parent's
 * histories are refused there. What version 1 declares will not change; later versions only add. */
#ifndef RECOMB_H
#define RECOMB_H

#include <stddef.h>

#define RECOMB_API_VERSION 1

#ifdef __cplusplus
extern "C" {
#endif

/* What the functions return. */
enum {
    RECOMB_OK = 0,
    RECOMB_FAILED = 1,     /* A computation failed. */
    RECOMB_BAD_INPUT = 2,
    RECOMB_CANCELED = 3,
    RECOMB_UNAVAILABLE = 4 /* No engine could be loaded on this machine. */
};

enum { RECOMB_IF_QUICK = -50 };

/* The last argument of most functions. It may be NULL. */
typedef struct recomb_call {
    /* NULL, or a flag that another thread or a signal handler sets to stop the call. A call that finds it at
     * RECOMB_IF_QUICK is first given 50 ms to finish. */
    const volatile int *cancel;
    char message[1024]; /* After a failure, the reason, in UTF-8. */
} recomb_call;

/* An expansion rate in 1/s, to replace the Friedmann equation's. Give the function or the table. */
typedef struct recomb_hubble {
    /* It must stay valid until the history is freed, and may be called from several threads at once. */
    double (*function)(double z, void *context);
    void *context;
    /* It is copied. It must run from z = 0 to 1e4 or more, in either direction, with steps of at most 0.1 in ln(1 + z)
     * above z = 10. Past its end, the radiation and matter that its last slope implies go on. */
    size_t count;
    const double *z;
    const double *rate;
} recomb_hubble;

/* What a Boltzmann code knows of its universe. The densities are Omega h^2. */
typedef struct recomb_host {
    double omega_b, omega_cdm, T_cmb, Y_He;
    recomb_hubble hubble;
} recomb_host;

/* One of numbers and texts is NULL. */
typedef struct recomb_column {
    const char *name;
    const double *numbers;
    const char *const *texts;
} recomb_column;

typedef struct recomb_table {
    size_t row_count, column_count;
    const recomb_column *columns;
} recomb_table;

typedef struct recomb_history recomb_history;

/* The RECOMB_API_VERSION of the library that was loaded. */
int recomb_api_version(void);

/* Options are "name=value" strings that end with NULL, such as {"omega_b=0.0224", "model=recsparse", "helium=true", NULL}.
 * Parameters are named as in `recomb summary`, and the rest as the tool's flags, with _ for -. Lists have commas.
 * options and hubble may be NULL. */
int recomb_solve(const char *const *options, const recomb_hubble *hubble, recomb_history **history, recomb_call *call);

/* The same for a Boltzmann code: the model must have helium and no reionization, and the only parameters that the options
 * may set are p_ann and decay. If options is NULL, they are the words of the environment variable RECOMB_OPTIONS. */
int recomb_solve_for_host(const char *const *options, const recomb_host *host, recomb_history **history, recomb_call *call);

/* A quantity at each of count redshifts: x_e, T_m (K), H (1/s), optical_depth, drag_depth, visibility (1/Mpc), or one of
 * x_HI, x_HII, x_HeI, x_HeII and x_HeIII, which like x_e count for each hydrogen nucleus. */
int recomb_evaluate(const recomb_history *history, const char *quantity, size_t count, const double *z, double *values, recomb_call *call);

/* A table, by name. Its options follow in brackets.
 * Of a history: model, parameters, derived, warnings, derivatives [by, z], derived_derivatives [by], budget, budget_totals,
 * spectrum [frequency, in GHz] and spectrum_totals. With precision the last two also take [no_electron_scattering, no_free_free,
 * no_helium_feedback, spectrum_grid].
 * With history NULL: options, the name of every option; parameters [those of recomb_solve], without solving. */
int recomb_report(const recomb_history *history, const char *name, const char *const *options, recomb_table **table, recomb_call *call);

/* Both take NULL. */
void recomb_free_history(recomb_history *history);
void recomb_free_table(recomb_table *table);

#ifdef __cplusplus
}
#endif

#endif
