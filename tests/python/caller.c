/* Uses the C library as another code would. It prints each check that fails. It is also valid C++. */
#include "recomb.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#define CHECK(condition) check(condition, #condition)

#ifdef __cplusplus
extern "C"
#endif
void cosmorec_calc_h_cpp_(
    const int *, const double *, const double *, const double *, const double *, const double *, const double *, const double *,
    const double *, const double *, const double *, const int *, const double *, double *, double *, const int *, const int *);

enum { COUNT = 10000 };

static int failures;
static recomb_call call;

static void check(int holds, const char *text)
{
    if (!holds) {
        printf("failed: %s (%s)\n", text, call.message);
        failures++;
    }
}

static double value_at(const recomb_history *history, const char *quantity, double z)
{
    double value = NAN;
    recomb_evaluate(history, quantity, 1, &z, &value, NULL);
    return value;
}

static double rate_of(double z, void *history) { return value_at((recomb_history *)history, "H", z); }

static double find(const recomb_table *table, const char *name)
{
    for (size_t row = 0; row < table->row_count; row++) {
        if (strcmp(table->columns[0].texts[row], name) == 0) {
            return table->columns[1].numbers[row];
        }
    }
    return NAN;
}

/* As CAMB calls it, with RECOMB_OPTIONS set to model=recfast. */
static void check_slot(const recomb_history *expected)
{
    static double z[COUNT], rates[COUNT], x_e[COUNT], T_m[COUNT];
    const int count = COUNT, zero = 0;
    const double none = 0, H0 = 50, cdm = 0.48, baryons = 0.092, neutrinos = 3, T_cmb = 2.7255, Y_He = 0.2454, too_much = 0.7;
    for (int i = 0; i < COUNT; i++) {
        z[i] = 1e4 * (COUNT - 1 - i) / (COUNT - 1);
        rates[i] = value_at(expected, "H", z[i]);
    }

    cosmorec_calc_h_cpp_(&zero, &none, &cdm, &baryons, &none, &neutrinos, &H0, &T_cmb, &Y_He, z, rates, &count, z, x_e, T_m, &count, &zero);
    CHECK(fabs(x_e[9000] / value_at(expected, "x_e", z[9000]) - 1) < 1e-6);
    CHECK(fabs(T_m[9950] / value_at(expected, "T_m", z[9950]) - 1) < 1e-6);
    cosmorec_calc_h_cpp_(
        &zero, &none, &cdm, &baryons, &none, &neutrinos, &H0, &T_cmb, &too_much, z, rates, &count, z, x_e, T_m, &count, &zero);
    CHECK(isnan(x_e[9000]));
}

int main(void)
{
    const char *options[] = {"model=recfast", "omega_b=0.023", "N_eff=4", NULL};
    const char *fewer[] = {"model=recfast", "omega_b=0.023", NULL};
    const char *bad[] = {"h=70", NULL};
    recomb_history *history, *other;
    recomb_table *table;
    double z = 1100, x_e;

    CHECK(recomb_api_version() == RECOMB_API_VERSION);
    CHECK(recomb_solve(options, NULL, &history, &call) == RECOMB_OK);
    CHECK(recomb_evaluate(history, "x_e", 1, &z, &x_e, &call) == RECOMB_OK && x_e > 0.1 && x_e < 0.2);
    CHECK(recomb_report(history, "derived", NULL, &table, &call) == RECOMB_OK);
    CHECK(fabs(value_at(history, "optical_depth", find(table, "z_star")) - 1) < 1e-8);
    recomb_free_table(table);

    recomb_hubble hubble = {rate_of, history, 0, NULL, NULL};
    CHECK(recomb_solve(fewer, &hubble, &other, &call) == RECOMB_OK);
    CHECK(fabs(value_at(other, "x_e", z) / x_e - 1) < 1e-7);
    recomb_free_history(other);
    recomb_free_history(other);
    CHECK(recomb_evaluate(other, "x_e", 1, &z, &x_e, &call) == RECOMB_BAD_INPUT && strstr(call.message, "freed"));

    CHECK(recomb_solve(bad, NULL, &other, &call) == RECOMB_BAD_INPUT && !other && strstr(call.message, "h = 70"));
    CHECK(recomb_solve(NULL, NULL, NULL, NULL) == RECOMB_BAD_INPUT);
    CHECK(recomb_solve_for_host(NULL, NULL, &other, &call) == RECOMB_BAD_INPUT);
    CHECK(recomb_evaluate(history, "x_e", 1, NULL, &x_e, &call) == RECOMB_BAD_INPUT);
    CHECK(recomb_evaluate(history, "xe", 1, &z, &x_e, &call) == RECOMB_BAD_INPUT && strstr(call.message, "x_e"));
    CHECK(recomb_report(history, NULL, NULL, &table, &call) == RECOMB_BAD_INPUT && !table);
    check_slot(history);

    int cancel = 1;
    call.cancel = &cancel;
    CHECK(recomb_solve(options, NULL, &other, &call) == RECOMB_CANCELED);
    cancel = RECOMB_IF_QUICK;
    const char *slow[] = {"model=recsparse", "nmax=1500", "solver=direct", NULL};
    CHECK(recomb_solve(slow, NULL, &other, &call) == RECOMB_CANCELED);
    recomb_free_history(history);
    recomb_free_history(NULL);
    recomb_free_table(NULL);
    return failures;
}
