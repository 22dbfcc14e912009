#pragma once

#include <cstdint>

namespace foglab {

// What only the page's script can do. scripts/lib/bridge.js holds web/page/requests.js to this.
enum class Request : std::uint8_t {
  Changed,
  Layout,
  SceneFault,
  PanelFault,
  Limit,
  Still,
  Line,
  Cursor,
  Type,
  PickImage,
  PickLevel,
  CopyCode,
  ShowCode,
  SaveCode,  // the file's name, and from the next line on its text
  CopyLink,
  CopyEmbed,
  SavePng,
};

}  // namespace foglab
