#pragma once

// What the page's script is told, as JSON.

#include <string>

#include "app/app.h"

namespace foglab {

// Every widget in the panel's order, each followed by its traits: see ui/access.h.
std::string widgetsReport(App& app);

// The lesson, the code and the paste box with their places: all that web/page/overlays.js shows.
std::string overlaysReport(const App& app);

// Why imported fog may look wrong.
std::string faultsReport(const Place& place);

std::string controlsReport(const Ui& ui);
std::string probeReport(const Probe& probe);
std::string exportReport(const Export& result);

}  // namespace foglab
