// Boost.Math's side. Usage: boost EXCHANGE default|double
// By default Boost works in long double, which is more accurate and slower. "double" turns that off.
#include <boost/math/special_functions/chebyshev.hpp>
#include <boost/math/special_functions/ellint_3.hpp>
#include <boost/math/special_functions/ellint_d.hpp>
#include <boost/math/special_functions/gegenbauer.hpp>
#include <boost/math/special_functions/hermite.hpp>
#include <boost/math/special_functions/heuman_lambda.hpp>
#include <boost/math/special_functions/jacobi.hpp>
#include <boost/math/special_functions/jacobi_elliptic.hpp>
#include <boost/math/special_functions/jacobi_theta.hpp>
#include <boost/math/special_functions/jacobi_zeta.hpp>
#include <boost/math/special_functions/laguerre.hpp>
#include <boost/math/special_functions/legendre.hpp>
#include <boost/math/special_functions/spherical_harmonic.hpp>
#include <boost/version.hpp>

#include "driver.hpp"

using namespace boost::math;

// The length of the ellipse (a cos t, b sin t) from t = 0, by the integral whose modulus is real.
template <class Policy> double arc_length(double a, double b, double t) {
  if (a <= b) return b * ellint_2(std::sqrt((b - a) * (b + a)) / b, t, Policy());
  const double k = std::sqrt((a - b) * (a + b)) / a;
  return a * (ellint_2(k, Policy()) + ellint_2(k, t - M_PI_2, Policy()));
}

// Newton's method from the angle on a circle. After a step below 1e-8 the error is about its square.
template <class Policy> double angle_at_length(double a, double b, double length) {
  double t = length / ((a + b) / 2);
  for (int steps = 0; steps < 50; steps++) {
    const double step = (length - arc_length<Policy>(a, b, t)) / std::hypot(a * std::sin(t), b * std::cos(t));
    t += step;
    if (std::abs(step) < 1e-8) break;
  }
  return t;
}

template <class Policy> double perimeter(double a, double b) {
  const double major = std::max(a, b), ratio = std::min(a, b) / major;
  return 4 * major * ellint_2(std::sqrt(1 - ratio * ratio), Policy());
}

// Bulirsch's integral (DLMF 19.2.11) in Carlson's forms.
template <class Policy> double cel(double kc, double p, double a, double b) {
  return a * ellint_rf(0, kc * kc, 1, Policy()) + (b - p * a) / 3 * ellint_rj(0, kc * kc, 1, p, Policy());
}

template <class Policy> double nome(double k) {
  return std::exp(-M_PI * ellint_1(std::sqrt(1 - k * k), Policy()) / ellint_1(k, Policy()));
}

// For m >= 0.
double zernike(unsigned n, unsigned m, double rho, double angle) {
  return std::pow(rho, m) * jacobi((n - m) / 2, 0.0, double(m), 2 * rho * rho - 1) * std::cos(m * angle);
}

template <class Policy> Passes passes() {
  return {
      {"ellipticK:k", EACH(ellint_1(a[0], Policy()))},
      {"ellipticE:k", EACH(ellint_2(a[0], Policy()))},
      {"ellipticD:k", EACH(ellint_d(a[0], Policy()))},
      {"ellipticPi:k", EACH(ellint_3(a[1], a[0], Policy()))},
      {"ellipticF:k", EACH(ellint_1(a[1], a[0], Policy()))},
      {"ellipticEInc:k", EACH(ellint_2(a[1], a[0], Policy()))},
      {"ellipticDInc:k", EACH(ellint_d(a[1], a[0], Policy()))},
      {"ellipticPiInc:k", EACH(ellint_3(a[2], a[0], a[1], Policy()))},
      {"jacobiZeta:k", EACH(jacobi_zeta(a[1], a[0], Policy()))},
      {"heumanLambda:k", EACH(heuman_lambda(a[1], a[0], Policy()))},
      {"carlsonRC", EACH(ellint_rc(a[0], a[1], Policy()))},
      {"carlsonRD", EACH(ellint_rd(a[0], a[1], a[2], Policy()))},
      {"carlsonRF", EACH(ellint_rf(a[0], a[1], a[2], Policy()))},
      {"carlsonRG", EACH(ellint_rg(a[0], a[1], a[2], Policy()))},
      {"carlsonRJ", EACH(ellint_rj(a[0], a[1], a[2], a[3], Policy()))},
      {"jacobiElliptic.sn:k", EACH(jacobi_sn(a[1], a[0], Policy()))},
      {"jacobiElliptic.cn:k", EACH(jacobi_cn(a[1], a[0], Policy()))},
      {"jacobiElliptic.dn:k", EACH(jacobi_dn(a[1], a[0], Policy()))},
      {"theta1", EACH(jacobi_theta1(a[0], a[1], Policy()))},
      {"theta2", EACH(jacobi_theta2(a[0], a[1], Policy()))},
      {"theta3", EACH(jacobi_theta3(a[0], a[1], Policy()))},
      {"theta4", EACH(jacobi_theta4(a[0], a[1], Policy()))},
      {"legendre.evaluate", EACH(legendre_p(int(a[0]), a[1], Policy()))},
      {"chebyshevT.evaluate", EACH(chebyshev_t(unsigned(a[0]), a[1], Policy()))},
      {"chebyshevU.evaluate", EACH(chebyshev_u(unsigned(a[0]), a[1], Policy()))},
      {"hermite.evaluate", EACH(hermite(unsigned(a[0]), a[1], Policy()))},
      {"laguerre.evaluate", EACH(laguerre(unsigned(a[0]), a[1], Policy()))},
      {"timing/associatedLegendre", EACH(legendre_p(int(a[0]), int(a[1]), a[2], Policy()))},
      {"timing/sphericalHarmonic", EACH(spherical_harmonic(unsigned(a[0]), int(a[1]), a[2], a[3], Policy()).real())},
      // These two take no policy.
      {"gegenbauer.evaluate", EACH(gegenbauer(unsigned(a[0]), a[2], a[1]))},
      {"jacobi.evaluate", EACH(jacobi(unsigned(a[0]), a[2], a[3], a[1]))},
      // Boost has these only for a first derivative and a whole alpha.
      {"timing/legendre.derivative", EACH(legendre_p_prime(int(a[0]), a[1], Policy()))},
      {"timing/generalizedLaguerre.evaluate", EACH(laguerre(unsigned(a[0]), unsigned(a[2]), a[1], Policy()))},
      // No peer has these, so they are written as a user of Boost would write them.
      {"timing/zernike", EACH(zernike(a[0], a[1], a[2], a[3]))},
      {"timing/cel", EACH(cel<Policy>(a[0], a[1], a[2], a[3]))},
      {"timing/nome:k", EACH(nome<Policy>(a[0]))},
      {"timing/inverseSn:k", EACH(ellint_1(a[1], std::asin(a[0]), Policy()))},
      {"timing/ellipsePerimeter", EACH(perimeter<Policy>(a[0], a[1]))},
      {"timing/ellipseArcLength", EACH(arc_length<Policy>(a[0], a[1], a[3]) - arc_length<Policy>(a[0], a[1], a[2]))},
      {"timing/ellipseAngleAtLength", EACH(angle_at_length<Policy>(a[0], a[1], a[2]))},
  };
}

int main(int, char **arguments) {
  using namespace policies;
  const bool promote = std::string(arguments[2]) == "default";
  const auto version = std::to_string(BOOST_VERSION / 100000) + "." + std::to_string(BOOST_VERSION / 100 % 1000);
  serve("Boost.Math " + version, promote ? passes<policy<>>() : passes<policy<promote_double<false>>>(), arguments[1]);
}
