// Makes a certificate, checks it with integers alone, and sees a forgery rejected.

#include <iostream>
#include <string>

#include "rootcert/rootcert.hpp"

int main() {
  const rootcert::Polynomial f{1, 0, -7, 5};
  const rootcert::Certificate certificate = rootcert::make_certificate(f, rootcert::solve(f));
  const rootcert::CheckResult honest = rootcert::check_certificate(certificate.json);
  std::cout << certificate.json << honest.message << '\n';
  if (!honest.accepted) return 1;

  std::string forged = certificate.json;
  forged.replace(forged.find("\"-7\""), 4, "\"-7.000000000001\"");
  const rootcert::CheckResult dishonest = rootcert::check_certificate(forged);
  std::cout << "With a coefficient changed: " << dishonest.message << '\n';
  return dishonest.accepted ? 1 : 0;
}
