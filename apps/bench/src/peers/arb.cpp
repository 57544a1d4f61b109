// Arb's side, at 53 bits. Usage: arb EXCHANGE
#include "driver.hpp"

// FLINT defines macros that the standard headers cannot follow, so it comes last.
#include <acb_elliptic.h>
#include <acb_modular.h>

constexpr slong BITS = 53;

// The balls are allocated once: the arguments `a`, which a function may overwrite, and the temporaries `t`.
template <class F> Pass each_complex(size_t arity, F f) {
  acb_ptr value = _acb_vec_init(1), a = _acb_vec_init(arity), t = _acb_vec_init(5);
  return [=](const double *columns, std::vector<double> &out) {
    for (size_t i = 0; i + 1 < out.size(); i += 2) {
      for (size_t j = 0; j < arity; j++) {
        const double *parts = columns + j * out.size() + i;
        acb_set_d_d(a + j, parts[0], parts[1]);
      }
      f(value, a, t);
      out[i] = arf_get_d(arb_midref(acb_realref(value)), ARF_RND_NEAR);
      out[i + 1] = arf_get_d(arb_midref(acb_imagref(value)), ARF_RND_NEAR);
    }
  };
}

#define COMPLEX(name, arity, ...) \
  { "complex/" name, each_complex(arity, [](acb_ptr v, acb_ptr a, acb_ptr t) { __VA_ARGS__; }) }

void one_minus(acb_t result, const acb_t z) {
  acb_sub_ui(result, z, 1, BITS);
  acb_neg(result, result);
}

// Arb's theta functions take z/π.
void over_pi(acb_t z, acb_t scratch) {
  acb_const_pi(scratch, BITS);
  acb_div_arb(z, z, acb_realref(scratch), BITS);
}

// τ = iK′/K, and K itself.
void period_ratio(acb_t tau, acb_t k, const acb_t m) {
  one_minus(tau, m);
  acb_elliptic_k(tau, tau, BITS);
  acb_elliptic_k(k, m, BITS);
  acb_div(tau, tau, k, BITS);
  acb_mul_onei(tau, tau);
}

// All four functions. Where the series is already short, the call that does not reduce τ is the faster.
void thetas(acb_ptr t, const acb_t z, const acb_t tau) {
  const bool is_short = arf_cmp_2exp_si(arb_midref(acb_imagref(tau)), -1) > 0;
  (is_short ? acb_modular_theta_notransform : acb_modular_theta)(t, t + 1, t + 2, t + 3, z, tau, BITS);
}

void theta(acb_t v, int kind, acb_ptr a, acb_ptr t) {
  over_pi(a, t);
  thetas(t, a, a + 1);
  acb_swap(v, t + kind - 1);
}

void theta3_of_nome(acb_t v, acb_ptr a, acb_ptr t) {
  acb_mul_onei(a, a);
  acb_exp(a, a, BITS);
  acb_modular_theta_sum(t, t + 1, v, t + 3, a, 0, a + 1, 1, BITS);
}

// Arb has no Jacobi functions. This is DLMF 22.2.4, with θ₂(0)/θ₃(0) = m^¼.
void sn(acb_t v, acb_ptr a, acb_ptr t) {
  period_ratio(t + 4, v, a + 1);
  acb_div(a, a, v, BITS);
  acb_mul_2exp_si(a, a, -1);
  thetas(t, a, t + 4);
  acb_sqrt(v, a + 1, BITS);
  acb_rsqrt(v, v, BITS);
  acb_mul(v, v, t, BITS);
  acb_div(v, v, t + 3, BITS);
}

double phase(const acb_t z) {
  const auto midpoint = [](const arb_t part) { return arf_get_d(arb_midref(part), ARF_RND_NEAR); };
  return std::atan2(midpoint(acb_imagref(z)), midpoint(acb_realref(z)));
}

// Arb's quick R_C takes y/x − 1, which serves unless the cut lies between x and y.
void rc(acb_t v, const acb_t x, const acb_t y, acb_t t) {
  if (std::abs(phase(x) - phase(y)) >= M_PI) return acb_elliptic_rf(v, x, y, y, 0, BITS);
  acb_div(t, y, x, BITS);
  acb_sub_ui(t, t, 1, BITS);
  acb_elliptic_rc1(v, t, BITS);
  acb_rsqrt(t, x, BITS);
  acb_mul(v, v, t, BITS);
}

void inverse_sn(acb_t v, acb_ptr a, acb_ptr t) {
  acb_sqr(t, a, BITS);
  acb_mul(t + 1, t, a + 1, BITS);
  one_minus(t, t);
  one_minus(t + 1, t + 1);
  acb_one(t + 2);
  acb_elliptic_rf(v, t, t + 1, t + 2, 0, BITS);
  acb_mul(v, v, a, BITS);
}

// The lattices of the workloads have ω₁ = 1/2, as Arb's do, so τ is twice the last argument.
acb_ptr doubled(acb_ptr omega3) {
  acb_mul_2exp_si(omega3, omega3, 1);
  return omega3;
}

int main(int, char **argv) {
  const Passes passes = {
      COMPLEX("ellipticK:m", 1, acb_elliptic_k(v, a, BITS)),
      COMPLEX("ellipticE:m", 1, acb_elliptic_e(v, a, BITS)),
      COMPLEX("ellipticPi:m", 2, acb_elliptic_pi(v, a, a + 1, BITS)),
      COMPLEX("ellipticF:m", 2, acb_elliptic_f(v, a, a + 1, 0, BITS)),
      COMPLEX("ellipticEInc:m", 2, acb_elliptic_e_inc(v, a, a + 1, 0, BITS)),
      COMPLEX("ellipticPiInc:m", 3, acb_elliptic_pi_inc(v, a, a + 1, a + 2, 0, BITS)),
      COMPLEX("carlsonRF", 3, acb_elliptic_rf(v, a, a + 1, a + 2, 0, BITS)),
      COMPLEX("carlsonRC", 2, rc(v, a, a + 1, t)),
      COMPLEX("carlsonRD", 3, acb_elliptic_rj_carlson(v, a, a + 1, a + 2, a + 2, 0, BITS)),
      COMPLEX("carlsonRG", 3, acb_elliptic_rg(v, a, a + 1, a + 2, 0, BITS)),
      COMPLEX("carlsonRJ", 4, acb_elliptic_rj(v, a, a + 1, a + 2, a + 3, 0, BITS)),
      COMPLEX("agm", 2, acb_div(t, a + 1, a, BITS), acb_agm1(v, t, BITS), acb_mul(v, v, a, BITS)),
      COMPLEX("nome:m", 1, period_ratio(t, t + 1, a), acb_exp_pi_i(v, t, BITS)),
      COMPLEX("inverseSn:m", 2, inverse_sn(v, a, t)),
      COMPLEX("jacobiElliptic.sn:m", 2, sn(v, a, t)),
      COMPLEX("theta1:tau", 2, theta(v, 1, a, t)),
      COMPLEX("theta2:tau", 2, theta(v, 2, a, t)),
      COMPLEX("theta3:tau", 2, theta(v, 3, a, t)),
      COMPLEX("theta4:tau", 2, theta(v, 4, a, t)),
      COMPLEX("theta3:q", 2, theta3_of_nome(v, a, t)),
      COMPLEX("dedekindEta", 1, acb_modular_eta(v, a, BITS)),
      COMPLEX("modularLambda", 1, acb_modular_lambda(v, a, BITS)),
      COMPLEX("jInvariant", 1, acb_modular_j(v, a, BITS)),
      COMPLEX("Lattice.p", 2, acb_elliptic_p(v, a, doubled(a + 1), BITS)),
      COMPLEX("Lattice.pPrime", 2, acb_elliptic_p_prime(v, a, doubled(a + 1), BITS)),
      COMPLEX("Lattice.zeta", 2, acb_elliptic_zeta(v, a, doubled(a + 1), BITS)),
      COMPLEX("Lattice.sigma", 2, acb_elliptic_sigma(v, a, doubled(a + 1), BITS)),
      COMPLEX("Lattice.inverseP", 2, acb_elliptic_inv_p(v, a, doubled(a + 1), BITS)),
      COMPLEX("weierstrass:omega3", 1, acb_elliptic_invariants(v, t, doubled(a), BITS)),
  };
  serve(std::string("Arb ") + arb_version, passes, argv[1]);
}
