// Discs, as returned and as printed.

#include <algorithm>
#include <nlohmann/json.hpp>

#include "soak/checks.hpp"
#include "support/roots.hpp"

namespace rootcert::test {
namespace {

Rational number_in(const nlohmann::json& text) { return Rational(text.get<std::string>()); }

std::vector<Disc> discs_in(const nlohmann::json& result) {
  std::vector<Disc> discs;
  for (const nlohmann::json& disc : result.at("discs")) {
    discs.push_back({{number_in(disc.at("re")), number_in(disc.at("im"))},
                     number_in(disc.at("radius")),
                     disc.at("count"),
                     std::nullopt,
                     disc.value("single_root", false)});
    if (!disc.at("real").is_null()) discs.back().real = disc.at("real").get<bool>();
  }
  return discs;
}

void require_error(const Disc& disc, const Ball& reach, const Case& c, const std::string& source) {
  for (const Complex& root : c.roots) {
    require(!disc.contains(root) || reach.contains(root), source + ": an error is too small");
  }
}

std::vector<Complex> all_or_fewer(Case& c) {
  std::vector<Complex> points = c.approximations();
  if (c.random.one_in(3)) {
    points.erase(points.begin(), points.begin() + c.random.integer(1, std::ssize(points)));
  }
  return points;
}

// One claim changed, which mostly makes it false.
void tamper_with(std::vector<Disc>& discs, Case& c) {
  Disc& disc = discs[c.random.integer(0, std::ssize(discs) - 1)];
  const long change = c.random.integer(0, 3);
  if (change == 0) disc.radius = c.random.one_in(3) ? 0 : disc.radius * c.small(3);
  if (change == 1) disc.real = c.random.one_in(2);
  if (change == 2) disc.single_root = true;
  if (change == 3 && disc.count > 1) --disc.count;
}

}  // namespace

void check_solve(Case& c) {
  const int digits = c.random.one_in(2) ? 15 : static_cast<int>(c.random.integer(1, 60));
  const Solution solution = solve(c.f, {digits, c.random.one_in(4), c.control});
  require_discs(solution.discs, c, "solve");
  require(!c.solvable() || solution.certified(), "solve gave up: " + solution.message);
  const auto json = nlohmann::json::parse(format_result(solution, {Format::json, digits}));
  const std::vector<Disc> printed = discs_in(json);
  require_discs(printed, c, "solve, as printed");
  require(
      !solution.certified() || (json["status"] == "certified" &&
                                has_digits(solution.discs, digits) && has_digits(printed, digits)),
      "solve: a disc is wide");
}

void check_certify(Case& c) {
  const std::vector<Complex> points = all_or_fewer(c);
  const bool local = points.size() < c.roots.size();
  const CertifyOptions options{c.random.one_in(2),
                               c.random.one_in(6),
                               static_cast<CertifyMethod>(local ? 0 : c.random.integer(0, 2)),
                               {},
                               c.control};
  const Certification result = certify(c.f, points, options);
  require_discs(result.solution.discs, c, "certify", local);
  const auto json =
      nlohmann::json::parse(format_result(result, {Format::json, 15, options.keep_centres}));
  const std::vector<Disc> printed = discs_in(json);
  require_discs(printed, c, "certify, as printed", local);
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Assessment& claim = result.approximations[i];
    require(local || claim.disc, "certify: an approximation has no disc");
    if (!claim.disc) continue;
    require_error(result.solution.discs.at(*claim.disc), {points[i], claim.error}, c, "certify");
    const nlohmann::json& shown = json["approximations"][i];
    require_error(printed.at(shown["disc"]), {points[i], number_in(shown["error"])}, c,
                  "certify, as printed");
  }
}

void check_companion(Case& c) {
  std::vector<std::vector<Complex>> groups;
  for (const Complex& point : c.approximations()) {
    const auto same = std::find_if(groups.begin(), groups.end(), [&](const auto& group) {
      return std::find(group.begin(), group.end(), point) != group.end();
    });
    if (same == groups.end() && (groups.empty() || !c.random.one_in(3))) {
      groups.push_back({point});
    } else {
      (same == groups.end() ? groups.back() : *same).push_back(point);
    }
  }
  const Companion companion(c.f, groups);
  for (const auto& disc :
       {companion.include({0}), companion.include({0, groups.size() - 1}, c.any_root()),
        companion.boersch_supan(0)}) {
    if (!disc) continue;
    for (const Rational& radius : {disc->radius, disc->exclusion_radius.value_or(disc->radius)}) {
      require(count_within(c.roots, disc->centre, radius) == disc->count, "Companion: count");
    }
  }
}

// A certificate is made only if the checker accepts it, so a false one shows a fault there.
void check_certificate(Case& c) {
  Solution solution = c.random.one_in(2)
                          ? solve(c.f, {.control = c.control})
                          : certify(c.f, all_or_fewer(c), {.control = c.control}).solution;
  const bool honest = solution.discs.empty() || c.random.one_in(2);
  if (!honest) tamper_with(solution.discs, c);
  const Certificate certificate = make_certificate(c.f, solution, {.threads = 1});
  if (certificate.json.empty()) return require(!honest || !c.f.is_exact(), certificate.message);
  require_discs(discs_in(nlohmann::json::parse(certificate.json)), c, "a certificate", true);
}

}  // namespace rootcert::test
