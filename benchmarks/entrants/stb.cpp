// stb_rect_pack, from Debian's libstb-dev, given one square at a time.
// Reads a container's side and then sequences, each after its length. Prints the mean fill and the squares a second.
#define STB_RECT_PACK_IMPLEMENTATION
#include <stb/stb_rect_pack.h>

#include <chrono>
#include <iostream>
#include <vector>

int main() {
  int side;
  std::cin >> side;
  std::vector<std::vector<int>> sequences;
  for (size_t length; std::cin >> length;) {
    sequences.emplace_back(length);
    for (int &square : sequences.back()) std::cin >> square;
  }

  std::vector<stbrp_node> nodes(side);
  double area = 0, placed = 0, seconds = 0;
  int rounds = 0;
  for (const auto start = std::chrono::steady_clock::now(); seconds < 0.3; rounds++) {
    for (const auto &sequence : sequences) {
      stbrp_context context;
      stbrp_init_target(&context, side, side, nodes.data(), side);
      for (const int square : sequence) {
        stbrp_rect rect = {};
        rect.w = rect.h = square;
        if (!stbrp_pack_rects(&context, &rect, 1)) break;
        placed++;
        area += square * square;
      }
    }
    seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  }
  std::cout << area / side / side / sequences.size() / rounds << ' ' << placed / seconds << '\n';
}
