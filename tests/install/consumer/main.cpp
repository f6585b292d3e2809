// This program uses the installed library as someone else's project would.
#include <iostream>
#include <turtle/turtle.hpp>

int main() {
  const auto program = turtle::api::Program::load("forward 100", {.format = "script"});
  const turtle::api::Outcome picture = program.render("bmp");
  for (const auto& problem : picture.problems) std::cerr << problem.line << ": " << problem.message << '\n';
  std::cout << picture.output;
  return picture.ok ? 0 : 1;
}
