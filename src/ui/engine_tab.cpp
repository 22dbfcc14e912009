#include "ui/export_card.h"

#include "text/format.h"
#include "ui/chooser.h"
#include "ui/rows.h"

namespace foglab {
namespace {

void pickTarget(Page& page, Column& column) {
  Ui& ui = page.ui;
  const std::optional<ExportTarget> previewed =
      page.settings.compare ? page.settings.variants[0].fit : std::nullopt;
  ui.target = previewed.value_or(ui.target);
  Options options;
  for (const ExportTargetInfo& target : targets()) {
    options.add({&target.choice, target.choice.label, static_cast<double>(options.total)});
  }
  const auto picked = chips(ui, "export", column, options.all(), static_cast<double>(ui.target));
  if (!picked) return;
  ui.target = static_cast<ExportTarget>(static_cast<int>(*picked));
  if (previewed) {
    change(page, setting(Key::RightFit), targetInfo(ui.target).previewable ? *picked : kUnset);
  }
}

void actions(Page& page, Rect row, const Export& result) {
  Ui& ui = page.ui;
  if (button(ui, "copy-code", cutLeft(row, 96), "Copy code", "Copies all of the code below.",
             Emphasis::Accent)) {
    ui.ask(Request::CopyCode, result.code.c_str());
  }
  if (button(ui, "show-code", cutLeft(row, buttonWidth("Read all")), "Read all",
             "Shows the whole code as text that you can select.")) {
    ui.ask(Request::ShowCode, result.code.c_str());
  }
  if (!targetInfo(ui.target).previewable) return;
  const bool on = page.settings.compare && page.settings.variants[0].fit;
  if (toggleSwitch(ui, "right-fit", cutRight(row, switchWidth("Preview")), on, "Preview",
                   "Shows what this code draws beside the original.")) {
    change(page, setting(Key::RightFit), on ? kUnset : static_cast<double>(ui.target));
  }
}

}  // namespace

void drawExportCard(Page& page, Column& column) {
  pickTarget(page, column);
  // Out of sight below the panel's edge, the last result holds its place and no fit runs.
  const bool seen =
      column.y < ImGui::GetCurrentWindow()->ClipRect.Max.y || page.ui.justOpened == Fold::Export;
  const Export& result =
      seen ? cachedExport(page.exports, page.ui.target, page.frame) : page.exports.result;

  column.y += 2;
  paragraph(column, Font::Bold, result.error <= kExact ? ink::kText : ink::kAccent,
            format(result.error <= kExact ? "Matches to within %d of 255 levels"
                                          : "Differs by up to %d of 255 levels",
                   result.error)
                .get());
  paragraph(column, Font::Small, ink::kDim, result.notes);
  column.y += kGap + 2;
  actions(page, column.take(page.ui.controlHeight(), kGap + 2), result);
  codeBlock(column, result.code, 12);
}

}  // namespace foglab
