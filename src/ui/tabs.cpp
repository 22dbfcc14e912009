#include "ui/folds.h"

#include <algorithm>

#include "text/format.h"
#include "ui/chooser.h"
#include "ui/export_card.h"
#include "ui/map.h"
#include "ui/plot.h"
#include "ui/probe_card.h"
#include "ui/rows.h"

namespace foglab {
namespace {

void drawCompare(Page& page, Column& column) {
  for (const Setting& row : settingsTable()) {
    // Its own switch is in the heading.
    if (row.section == Section::Compare && row.kind != Kind::Toggle) settingRow(page, column, row);
  }
  if (!page.settings.compare) {
    paragraph(column, Font::Small, ink::kDim,
              "Switch it on to see depth beside distance, then choose what differs.");
  } else if (page.settings.variants[0].fit) {
    paragraph(column, Font::Small, ink::kDim, "The right shows what the exported code draws.");
  }
}

void drawTexture(Page& page, Column& column) {
  sectionRows(page, column, Section::Texture);
  if (button(page.ui, "pick-image", column.take(page.ui.controlHeight(), kGap),
             "Use an image of your own…", "It never leaves this browser.")) {
    page.ui.ask(Request::PickImage, "");
  }
  paragraph(column, Font::Small, ink::kDim, "Or drop or paste one. Auto brings ours back.");
}

void drawEngine(Page& page, Column& column) {
  const Setting& engine = setting(Key::Engine);
  paragraph(column, Font::Small, ink::kDim,
            "See what an engine draws when given these same numbers.");
  column.y += kGap;
  if (const auto picked = chips(page.ui, engine.key, column, optionsOf(engine, page.settings).all(),
                                engine.field.get(page.settings))) {
    change(page, engine, *picked);
  }
}

void drawShare(Page& page, Column& column) {
  constexpr std::array kRequests{Request::CopyLink, Request::SavePng, Request::CopyEmbed};
  constexpr auto kActions = std::to_array<Choice>({
      {"copy-link", "Copy link", "A link that opens this same picture."},
      {"save-png", "Save PNG", "The scene as it stands, without the panel."},
      {"copy-embed", "Copy embed", "An HTML snippet that puts this scene on your own page."},
  });
  Rect row = column.take(page.ui.controlHeight(), kGap);
  const float width = (row.GetWidth() - 2 * kGap) / 3;
  for (const Choice& action : kActions) {
    if (button(page.ui, action.name, cutLeft(row, width), action.label, action.help)) {
      page.ui.ask(kRequests[&action - kActions.data()], "");
    }
  }
}

template <Section section>
void drawRows(Page& page, Column& column) {
  sectionRows(page, column, section);
}

struct FoldInfo {
  Choice choice;  // its help stands beside the title
  void (*draw)(Page&, Column&);
  Section section = Section::None;  // the fold hides while none of these settings apply
};

// In the order of enum Fold.
constexpr auto kFolds = std::to_array<FoldInfo>({
    {{"plot", "Plot", "fog against distance"}, drawPlot},
    {{"map", "Map", "lines of equal fog"}, drawMap},
    {{"probe", "Probe", "why a pixel has its colour"}, drawProbeCard},
    {{"compare", "Compare", "side by side"}, drawCompare},
    {{"light", "Light", "sun and sky"}, drawRows<Section::Light>, Section::Light},
    {{"details", "Details", "stage, colour space, dither"}, drawRows<Section::Details>},
    {{"camera", "Camera", "lens and clip planes"}, drawRows<Section::Camera>},
    {{"texture", "Texture", "ours or your own"}, drawTexture, Section::Texture},
    {{"engine", "Engines", "the same numbers elsewhere"}, drawEngine},
    {{"export", "Export", "code for your engine"}, drawExportCard},
    {{"share", "Share", "link, picture, embed"}, drawShare},
});

bool applies(const FoldInfo& fold, const Settings& settings) {
  const auto table = settingsTable();
  return fold.section == Section::None ||
         std::any_of(table.begin(), table.end(), [&](const Setting& row) {
           return row.section == fold.section && applies(row, settings);
         });
}

void heading(Page& page, Rect rect, Fold fold) {
  Ui& ui = page.ui;
  const Choice& choice = kFolds[static_cast<std::size_t>(fold)].choice;
  fill(rectAt(rect.Min.x, rect.Min.y, rect.GetWidth(), 1), ink::kLine, 0);
  if (fold == Fold::Compare) {
    const Setting& compare = setting(Key::Compare);
    if (toggleSwitch(ui, compare.key, cutRight(rect, 34), page.settings.compare, "",
                     compare.help)) {
      change(page, compare, page.settings.compare ? 0 : 1);
    }
  }
  const Response response = interact(ui, format("section=%s", choice.name).get(), rect, nullptr);
  if (response.clicked) {
    ui.open.flip(static_cast<std::size_t>(fold));
    ui.justOpened = fold;
  }
  const ImU32 colour = response.hovered ? ink::kAccent : ink::kText;
  drawIcon(ui.isOpen(fold) ? Icon::Down : Icon::Right, cutLeft(rect, 10, 8).GetCenter(),
           response.hovered ? ink::kAccent : ink::kDim);
  drawText(cutLeft(rect, kLabelWidth - 18, 0), Font::Bold, colour, choice.label);
  drawText(rect, Font::Small, ink::kDim, choice.help);
}

}  // namespace

void drawFolds(Page& page, Column& column, Rect view) {
  Ui& ui = page.ui;
  for (std::size_t i = 0; i < kFolds.size(); ++i) {
    const auto fold = static_cast<Fold>(i);
    if (!applies(kFolds[i], page.settings)) continue;
    const bool wasOpen = ui.isOpen(fold);
    const float top = column.y;
    heading(page, column.take(ui.layout.sheet ? 40 : 30, 0), fold);
    if (!wasOpen) continue;
    column.y += 2;
    kFolds[i].draw(page, column);
    column.y += kGap;
    if (ui.justOpened == fold) {
      ui.panelScroll.offset += ImMax(ImMin(column.y - view.Max.y, top - view.Min.y), 0.0F);
      ui.justOpened.reset();
    }
  }
}

}  // namespace foglab
