#include "shell/ui/app/message_list.hpp"

#include <algorithm>

#include "core/source/text.hpp"
#include "shell/ui/session/narrator.hpp"

namespace turtle::ui {

std::vector<Message> MessageList::collect(bool problemsShown) {
  Session& session = screen_.session;
  const Palette& colors = screen_.look.theme.colors;
  std::vector<Message> messages;
  // The newest is first, in case the strip has to scroll.
  for (size_t index = session.notices.items().size(); index-- > 0;) {
    const Notice& notice = session.notices.items()[index];
    messages.push_back({.id = "notice-" + formatCount(index),
                        .words = notice.message,
                        .icon = notice.isError ? Icon::Error : Icon::None,
                        .color = notice.isError ? colors.error : colors.accent,
                        .offer = notice.offer,
                        .refusal = notice.refusal,
                        .accept = [&session, index] { session.notices.answer(index, true); },
                        .dismiss = [&session, index] { session.notices.answer(index, false); }});
  }
  if (auto message = problemsShown ? std::nullopt : problem()) messages.push_back(std::move(*message));
  if (std::string progress = session.progress(); !progress.empty()) {
    messages.insert(messages.begin(), {.id = "progress",
                                       .words = std::move(progress),
                                       .icon = Icon::History,
                                       .color = colors.accent,
                                       .offer = "Stop",
                                       .accept = [&session] { session.stopWork(); }});
  }
  return messages;
}

// The first error, or else a warning that one click would mend.
std::optional<Message> MessageList::problem() {
  const Session& session = screen_.session;
  const Runner& runner = session.runner;
  if (runner.diagnostics() == nullptr || screen_.wordIsUnfinished()) return std::nullopt;
  const Diagnostic* shown = runner.firstError();
  const bool hasEditor = session.launch.mode() != UiMode::Canvas;
  if (shown == nullptr && session.launch.editable() && hasEditor && warningsDismissedFor_ != runner.programSerial()) {
    const std::vector<Diagnostic>& all = runner.diagnostics()->items();
    const auto found = std::find_if(all.begin(), all.end(),
                                    [&](const Diagnostic& one) { return actions_.offered(one.remedy).has_value(); });
    if (found != all.end()) shown = &*found;
  }
  if (shown == nullptr) return std::nullopt;

  const Palette& colors = screen_.look.theme.colors;
  const bool isError = shown->severity == Severity::Error;
  Message message{.id = isError ? "error" : "warning",
                  .words = describeProblem(runner, *shown),
                  .icon = isError ? Icon::Error : Icon::Warning,
                  .color = isError ? colors.error : colors.warning};
  if (!isError) message.dismiss = [this, serial = runner.programSerial()] { warningsDismissedFor_ = serial; };
  if (const auto remedy = actions_.offered(shown->remedy)) {
    message.offer = remedyLabel(*remedy);
    message.accept = [this, remedy] { actions_.apply(*remedy); };
  } else if (hasEditor) {
    message.offer = "Show";
    message.accept = [this, shown] { actions_.showInEditor(shown->span); };
  }
  return message;
}

}  // namespace turtle::ui
