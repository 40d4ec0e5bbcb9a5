/**
 * Path finding for a disc. The level is divided into cells of a few shapes each, and each cell has a small visibility
 * graph of its corners and of portals on its borders. A* searches that graph, and the path is then pulled straight.
 */
package dev.steertune.steering.internal.navigation;
