#pragma once

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>
#include <vector>

#include "image/square.h"

namespace foglab {

inline Image squareTexture(const Picture& picture) {
  Scaling scaling = startScaling(picture);
  for (double done = 0; done < 1;) done = scaleMore(scaling);
  return scaling.texture;
}

// `name` is relative to tests/images/.
inline std::string imageFixture(const std::string& name) {
  std::ifstream file;
  file.exceptions(std::ios::failbit);
  file.open(FOGLAB_ROOT "/tests/images/" + name, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

inline std::vector<std::string> imageFixtures(const std::string& folder) {
  std::vector<std::string> names;
  for (const auto& entry :
       std::filesystem::directory_iterator(FOGLAB_ROOT "/tests/images/" + folder)) {
    names.push_back(folder + "/" + entry.path().filename().string());
  }
  std::sort(names.begin(), names.end());
  return names;
}

}  // namespace foglab
