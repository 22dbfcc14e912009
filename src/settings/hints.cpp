#include "settings/hints.h"

#include "settings/setting.h"

namespace foglab {
namespace {

struct Hint {
  Key named;
  Key meant;
  const char* text;
};
constexpr auto kHints = std::to_array<Hint>({
    {Key::Near, Key::Start,
     "This curve does not read near. For a clear foreground, set start, under Details."},
    {Key::Exponent, Key::Ease,
     "This curve does not read exponent. To bend its ramp, set ease, under Details."},
    {Key::Amount, Key::Opacity,
     "This curve does not read amount. To limit what it hides, set opacity, under Details."},
});

}  // namespace

const char* hintFor(Key named, const Settings& settings) {
  for (const Hint& hint : kHints) {
    const Setting& meant = setting(hint.meant);
    if (hint.named == named && !applies(setting(named), settings) && applies(meant, settings) &&
        meant.field.get(settings) == meant.field.get({})) {
      return hint.text;
    }
  }
  return nullptr;
}

}  // namespace foglab
