// GSL's side. Usage: gsl EXCHANGE
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
#include <gsl/gsl_roots.h>
#include <gsl/gsl_sf.h>
#include <gsl/gsl_version.h>

#include <array>

#include "driver.hpp"

constexpr gsl_mode_t FULL = GSL_PREC_DOUBLE;

std::array<double, 3> jacobi(Row a) {
  std::array<double, 3> values;
  if (gsl_sf_elljac_e(a[0], a[1], &values[0], &values[1], &values[2])) values.fill(NAN);
  return values;
}

// Nodes, then weights.
using Rule = std::array<std::vector<double>, 2>;

Rule legendre(size_t n) {
  Rule rule{std::vector<double>(n), std::vector<double>(n)};
  auto *table = gsl_integration_glfixed_table_alloc(n);
  for (size_t i = 0; i < n; i++) gsl_integration_glfixed_point(-1, 1, i, &rule[0][i], &rule[1][i], table);
  gsl_integration_glfixed_table_free(table);
  return rule;
}

Rule fixed(const gsl_integration_fixed_type *type, size_t n, double a, double alpha, double beta) {
  auto *space = gsl_integration_fixed_alloc(type, n, a, 1, alpha, beta);
  if (!space) return {std::vector<double>(n, NAN), std::vector<double>(n, NAN)};
  Rule rule{std::vector<double>(space->x, space->x + n), std::vector<double>(space->weights, space->weights + n)};
  gsl_integration_fixed_free(space);
  return rule;
}

// For timing: the first node of a rule, with nothing copied.
double first_node(const gsl_integration_fixed_type *type, size_t n, double a, double alpha, double beta) {
  auto *space = gsl_integration_fixed_alloc(type, n, a, 1, alpha, beta);
  if (!space) return NAN;
  const double node = space->x[0];
  gsl_integration_fixed_free(space);
  return node;
}

// A row is n, an index, and the parameters. Neighbouring rows share their rule, within one pass.
void add_rule(Passes &passes, const std::string &name, size_t parameters, Rule (*make)(Row)) {
  for (int part : {0, 1}) {
    passes[name + (part ? ".weight" : ".node")] = [=](const double *columns, std::vector<double> &out) {
      Rule rule;
      for (size_t i = 0; i < out.size(); i++) {
        const Row row{columns + i, out.size()}, before{columns + (i ? i - 1 : 0), out.size()};
        bool same = i > 0 && row[0] == before[0];
        for (size_t j = 2; j < 2 + parameters; j++) same = same && row[j] == before[j];
        if (!same) rule = make(row);
        out[i] = rule[part][size_t(row[1])];
      }
    };
  }
}

// A lambda as GSL takes a function.
template <class F> gsl_function function_of(F &f) {
  return {[](double x, void *data) { return (*static_cast<F *>(data))(x); }, &f};
}

// QAGS, or QAGI on the whole line, to the default tolerance of our integrate. Workspaces are allocated once.
template <class F> double integral(F f, double a, double b) {
  constexpr size_t SEGMENTS = 1000;
  constexpr double TOLERANCE = 1e-10;
  static auto *space = gsl_integration_workspace_alloc(SEGMENTS);
  auto function = function_of(f);
  double value, error;
  const int status = std::isinf(a) ? gsl_integration_qagi(&function, 0, TOLERANCE, SEGMENTS, space, &value, &error)
                                   : gsl_integration_qags(&function, a, b, 0, TOLERANCE, SEGMENTS, space, &value, &error);
  return status ? NAN : value;
}

// Kepler's equation x - e sin x = M, for a row of e and M.
double kepler(double x, void *row) { return x - (*static_cast<Row *>(row))[0] * std::sin(x) - (*static_cast<Row *>(row))[1]; }
double kepler_slope(double x, void *row) { return 1 - (*static_cast<Row *>(row))[0] * std::cos(x); }
constexpr int ITERATIONS = 100;

double kepler_by_brent(Row row) {
  static auto *solver = gsl_root_fsolver_alloc(gsl_root_fsolver_brent);
  gsl_function function{kepler, &row};
  gsl_root_fsolver_set(solver, &function, 0, M_PI);
  for (int i = 0; i < ITERATIONS; i++) {
    gsl_root_fsolver_iterate(solver);
    if (gsl_root_test_interval(solver->x_lower, solver->x_upper, 0, 1e-15) == GSL_SUCCESS) break;
  }
  return solver->root;
}

double kepler_by_newton(Row row) {
  static auto *solver = gsl_root_fdfsolver_alloc(gsl_root_fdfsolver_newton);
  const auto both = [](double x, void *data, double *f, double *df) { *f = kepler(x, data), *df = kepler_slope(x, data); };
  gsl_function_fdf function{kepler, kepler_slope, both, &row};
  gsl_root_fdfsolver_set(solver, &function, M_PI);
  for (int i = 0; i < ITERATIONS; i++) {
    const double previous = solver->root;
    gsl_root_fdfsolver_iterate(solver);
    if (gsl_root_test_delta(solver->root, previous, 0, 1e-14) == GSL_SUCCESS) break;
  }
  return solver->root;
}

// A row is the greatest degree and a direction. GSL's array is made, and every sine and cosine by rotation, which is the
// fastest way. Only the harmonic that speed/harmonics.ts keeps is multiplied out, so GSL does less of the work than we do.
double real_harmonic(Row a) {
  static std::vector<double> legendre, cosines, sines;
  const int degree = a[0];
  legendre.resize(gsl_sf_legendre_array_n(degree)), cosines.resize(degree + 1), sines.resize(degree + 1);
  const double square = a[1] * a[1] + a[2] * a[2], planar = std::sqrt(square), c = a[1] / planar, s = a[2] / planar;
  gsl_sf_legendre_array(GSL_SF_LEGENDRE_SPHARM, degree, a[3] / std::sqrt(square + a[3] * a[3]), legendre.data());
  cosines[0] = 1, sines[0] = 0;
  for (int m = 1; m <= degree; m++) {
    cosines[m] = cosines[m - 1] * c - sines[m - 1] * s;
    sines[m] = sines[m - 1] * c + cosines[m - 1] * s;
  }
  const int kept = int(std::abs(a[1]) * 1e9) % ((degree + 1) * (degree + 1)), l = std::sqrt(kept), m = kept - l * (l + 1);
  const double turn = m == 0 ? 1 : M_SQRT2 * (m > 0 ? cosines[m] : sines[-m]);
  return legendre[gsl_sf_legendre_array_index(l, std::abs(m))] * turn;
}

int main(int, char **arguments) {
  gsl_set_error_handler_off();
  Passes passes{
      {"ellipticK:k", EACH(gsl_sf_ellint_Kcomp(a[0], FULL))},
      {"ellipticE:k", EACH(gsl_sf_ellint_Ecomp(a[0], FULL))},
      {"ellipticD:k", EACH(gsl_sf_ellint_Dcomp(a[0], FULL))},
      {"ellipticF:k", EACH(gsl_sf_ellint_F(a[0], a[1], FULL))},
      {"ellipticEInc:k", EACH(gsl_sf_ellint_E(a[0], a[1], FULL))},
      {"ellipticDInc:k", EACH(gsl_sf_ellint_D(a[0], a[1], FULL))},
      // GSL's characteristic has the opposite sign.
      {"ellipticPi:k", EACH(gsl_sf_ellint_Pcomp(a[1], -a[0], FULL))},
      {"ellipticPiInc:k", EACH(gsl_sf_ellint_P(a[1], a[2], -a[0], FULL))},
      {"carlsonRC", EACH(gsl_sf_ellint_RC(a[0], a[1], FULL))},
      {"carlsonRD", EACH(gsl_sf_ellint_RD(a[0], a[1], a[2], FULL))},
      {"carlsonRF", EACH(gsl_sf_ellint_RF(a[0], a[1], a[2], FULL))},
      {"carlsonRJ", EACH(gsl_sf_ellint_RJ(a[0], a[1], a[2], a[3], FULL))},
      {"jacobiElliptic.sn:m", EACH(jacobi(a)[0])},
      {"jacobiElliptic.cn:m", EACH(jacobi(a)[1])},
      {"jacobiElliptic.dn:m", EACH(jacobi(a)[2])},
      {"legendre.evaluate", EACH(gsl_sf_legendre_Pl(int(a[0]), a[1]))},
      {"hermite.evaluate", EACH(gsl_sf_hermite(int(a[0]), a[1]))},
      {"hermiteE.evaluate", EACH(gsl_sf_hermite_prob(int(a[0]), a[1]))},
      {"laguerre.evaluate", EACH(gsl_sf_laguerre_n(int(a[0]), 0, a[1]))},
      {"generalizedLaguerre.evaluate", EACH(gsl_sf_laguerre_n(int(a[0]), a[2], a[1]))},
      {"gegenbauer.evaluate", EACH(gsl_sf_gegenpoly_n(int(a[0]), a[2], a[1]))},
      {"timing/realSphericalHarmonics", EACH(real_harmonic(a))},
      {"timing/associatedLegendre", EACH(gsl_sf_legendre_Plm(int(a[0]), int(a[1]), a[2]))},
      {"timing/sphericalHarmonic", EACH(gsl_sf_legendre_sphPlm(int(a[0]), int(a[1]), std::cos(a[2])) * std::cos(a[1] * a[3]))},
      // A row is n and the parameters, and makes a whole rule.
      {"timing/gaussLegendre", EACH(legendre(a[0])[0][0])},
      {"timing/gaussHermite", EACH(first_node(gsl_integration_fixed_hermite, a[0], 0, 0, 0))},
      {"timing/gaussLaguerre", EACH(first_node(gsl_integration_fixed_laguerre, a[0], 0, a[1], 0))},
      {"timing/gaussJacobi", EACH(first_node(gsl_integration_fixed_jacobi, a[0], -1, a[1], a[2]))},
      // The problems of speed/solvers.ts.
      {"timing/integrate.smooth", EACH(integral([c = a[0]](double x) { return std::exp(c * x); }, 0, 1))},
      {"timing/integrate.peak", EACH(integral([c = a[0]](double x) { return 1 / (c + x * x); }, -1, 1))},
      {"timing/integrate.singular", EACH(integral([c = a[0]](double x) { return std::exp(c * x) / std::sqrt(x); }, 0, 1))},
      {"timing/integrate.infinite", EACH(integral([c = a[0]](double x) { return std::exp(-c * x * x); }, -INFINITY, INFINITY))},
      {"timing/findRoot.kepler", EACH(kepler_by_brent(a))},
      {"timing/newton.kepler", EACH(kepler_by_newton(a))},
  };
  add_rule(passes, "gaussLegendre", 0, [](Row a) { return legendre(a[0]); });
  add_rule(passes, "gaussHermite", 0, [](Row a) { return fixed(gsl_integration_fixed_hermite, a[0], 0, 0, 0); });
  add_rule(passes, "gaussLaguerre", 1, [](Row a) { return fixed(gsl_integration_fixed_laguerre, a[0], 0, a[2], 0); });
  add_rule(passes, "gaussJacobi", 2, [](Row a) { return fixed(gsl_integration_fixed_jacobi, a[0], -1, a[2], a[3]); });
  serve(std::string("GSL ") + gsl_version, passes, arguments[1]);
}
