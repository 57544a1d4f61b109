// Arb's side of arbitrary precision, from text to text. The protocol is described in speed/precise/race.ts.
#include "driver.hpp"

#include <iterator>
#include <sstream>

// FLINT defines macros that the standard headers cannot follow, so it comes last.
#include <acb_elliptic.h>

// Enough for Arb to vouch for every digit that it is asked to print.
constexpr slong SPARE_BITS = 32;

int main() {
  std::cout << "Arb " << arb_version << std::endl;
  acb_ptr value = _acb_vec_init(1), phi = _acb_vec_init(1), m = _acb_vec_init(1);
  for (std::string line; std::getline(std::cin, line);) {
    std::istringstream request(line);
    std::string name, amplitude, values;
    slong digits;
    double seconds;
    request >> name >> digits >> seconds >> amplitude;
    const std::vector<std::string> parameters(std::istream_iterator<std::string>(request), {});
    const slong bits = digits * std::log2(10) + SPARE_BITS;
    const auto pass = [&] {
      values.clear();
      for (const std::string &parameter : parameters) {
        arb_set_str(acb_realref(m), parameter.c_str(), bits);
        if (name == "ellipticK") {
          acb_elliptic_k(value, m, bits);
        } else {
          arb_set_str(acb_realref(phi), amplitude.c_str(), bits);
          acb_elliptic_f(value, phi, m, 0, bits);
        }
        char *text = arb_get_str(acb_realref(value), digits, ARB_STR_NO_RADIUS);
        values.append(" ").append(text);
        flint_free(text);
      }
    };
    const double time = median_nanoseconds(pass, seconds);
    std::cout << time << values << std::endl;
  }
}
