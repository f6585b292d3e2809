#include "shell/ui/session/addresses.hpp"

#include <algorithm>
#include <array>

#include "core/source/text.hpp"
#include "shell/ui/session/opening.hpp"

namespace turtle::ui {
namespace {

// Every link that is made here has one of these keys, and other sites' addresses seldom do after their '#'.
constexpr std::array<std::string_view, 7> kProgramKeys{"format", "len", "code", "z", "example", "goal", "goalz"};

bool hasProgramKey(std::string_view keys) {
  while (!keys.empty()) {
    std::string_view pair = takeUntil(keys, '&');
    if (pair.find('=') != std::string_view::npos && findName(takeUntil(pair, '='), kProgramKeys)) return true;
  }
  return false;
}

// The user has none yet, and this link shows where one is.
void offerSite(Session& session, std::string_view link) {
  Desktop* desktop = session.host.desktop();
  const Result<std::string> site = siteAddressFrom(link);
  if (desktop == nullptr || !desktop->siteAddress().empty() || !isWebAddress(link) || !site) return;
  session.notices.offer("Share can make links to " + *site + " too.", "Use this site",
                        [desktop, address = *site] { desktop->setSiteAddress(address); });
}

}  // namespace

bool isWebAddress(std::string_view text) {
  return equalIgnoringCase(text.substr(0, 7), "http://") || equalIgnoringCase(text.substr(0, 8), "https://");
}

Result<std::string> siteAddressFrom(std::string_view typed) {
  typed = trim(typed);
  if (typed.empty()) return std::string();
  typed = typed.substr(0, typed.find_first_of("?#"));
  const bool hasScheme = typed.find("://") != std::string_view::npos;
  std::string address = concat({hasScheme ? "" : "https://", typed});
  const size_t hostStart = address.find("://") + 3;
  const size_t hostEnd = std::min(address.find('/', hostStart), address.size());
  const bool plain = address.find_first_of(" \t\"<>\\") == std::string::npos && printable(address) == address;
  if (!isWebAddress(address) || hostEnd == hostStart || address[hostStart] == ':' || !plain) {
    return Failure{"Give a web address without spaces, such as https://example.org/turtle/"};
  }
  // The manual is found from the page's folder, so a folder must end in a slash.
  const std::string_view last = std::string_view(address).substr(std::max(hostEnd, address.rfind('/')));
  if (!address.ends_with('/') && !last.ends_with(".html") && !last.ends_with(".htm")) address += '/';
  return address;
}

bool openPastedLink(Session& session, std::string_view text) {
  text = trim(text);
  const bool isAddress = isWebAddress(text) || text.starts_with("file://") || text.starts_with("index.html");
  if (!isAddress || std::any_of(text.begin(), text.end(), isSpace)) return false;
  Result<Link> link = parseLink(text);
  // Other sites have `code` and `src` in their queries too.
  const size_t hash = std::min(text.find('#'), text.size() - 1);
  const bool namesLanguage = link && !link->language.empty();
  if (!hasProgramKey(text.substr(hash + 1)) && !(namesLanguage && link->hasProgram())) return false;

  if (!link) {
    session.notices.error("The pasted link cannot be opened: " + link.error());
  } else if (!link->src.empty()) {
    session.notices.error("This link's program is on the web, at " + printable(link->src) +
                          ". Download it and open the file.");
  } else {
    // An embed's link must not take the toolbar away from the whole window.
    link->ui = UiMode::Full;
    link->readonly = false;
    link->theme = ThemeChoice::Auto;
    link->fontSize.reset();
    openLink(session, *link);
    offerSite(session, text);
  }
  return true;
}

bool caretIsInComment(const Workspace& workspace) {
  const Document& document = workspace.document();
  const uint32_t caret = document.selection().begin();
  const std::string_view before = document.slice(document.lineStart(document.lineOf(caret)), caret);
  return before.find(workspace.language().info().lineComment) != std::string_view::npos;
}

}  // namespace turtle::ui
