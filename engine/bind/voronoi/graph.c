/* fmap.voronoi: the graph of centres, the graph of corners, and the edges that join them. */
#include "voronoi.h"

static const Class GRAPH, EDGES;

typedef struct {
  Graph own;
  int other_count;
} GraphObject;

/* diagram:graphs() -> centres, corners, edges */
int diagram_graphs(lua_State *L) {
  Scratch kept, passing;
  Arena *store = open_lasting_scratch(L, &kept, 1), *scratch = open_scratch(L, &passing, 2);
  Dual dual = dual_build(store, scratch, check_object(L, 1, &DIAGRAM));
  *(GraphObject *)push_object(L, &GRAPH, sizeof(GraphObject)) = (GraphObject){dual.centres, dual.corners.others.count};
  *(GraphObject *)push_object(L, &GRAPH, sizeof(GraphObject)) = (GraphObject){dual.corners, dual.centres.others.count};
  *(Dual *)push_object(L, &EDGES, sizeof dual) = dual;
  for (int result = -4; result < -1; result++) {
    lua_pushvalue(L, kept.slot);
    lua_setiuservalue(L, result, 1);
  }
  return 3;
}

static const Graph *check_graph(lua_State *L) { return check_object(L, 1, &GRAPH); }
static int size_of(const Graph *graph) { return graph->others.count; }

static const float *check_values(lua_State *L, int arg, int count) {
  return check_grid_like(L, arg, &(Grid){.cols = count, .rows = 1})->values;
}

static int graph_count(lua_State *L) {
  lua_pushinteger(L, size_of(check_graph(L)));
  return 1;
}

/* graph:points() -> a line through every node */
static int graph_points(lua_State *L) { return push_line(L, (Line){size_of(check_graph(L)), check_graph(L)->points}); }

/* graph:positions() -> each node's x, and each node's y */
static int graph_positions(lua_State *L) {
  const Graph *graph = check_graph(L);
  float *xs = push_values(L, size_of(graph)), *ys = push_values(L, size_of(graph));
  for (int node = 0; node < size_of(graph); node++) {
    xs[node] = (float)graph->points[node].x;
    ys[node] = (float)graph->points[node].y;
  }
  return 2;
}

static int push_list(lua_State *L, const Lists *lists) {
  int node = check_whole(L, 2, 1, lists->count) - 1;
  lua_newtable(L);
  for (int i = lists->starts[node]; i < lists->starts[node + 1]; i++) {
    lua_pushinteger(L, lists->items[i] + 1);
    lua_rawseti(L, -2, i - lists->starts[node] + 1);
  }
  return 1;
}

/* graph:neighbors(i) -> the nodes that an edge joins it to */
static int graph_neighbors(lua_State *L) { return push_list(L, &check_graph(L)->neighbors); }

/* graph:touching(i) -> a centre's corners, clockwise; or a corner's centres */
static int graph_touching(lua_State *L) { return push_list(L, &check_graph(L)->others); }

/* graph:mean_around(values) -> for each node, the mean over its neighbours */
static int graph_mean_around(lua_State *L) {
  const Graph *graph = check_graph(L);
  const float *values = check_values(L, 2, size_of(graph));
  graph_mean(&graph->neighbors, push_values(L, size_of(graph)), values);
  return 1;
}

/* graph:mean_touching(values of the other graph) -> for each node, the mean over those that it touches */
static int graph_mean_touching(lua_State *L) {
  const GraphObject *graph = check_object(L, 1, &GRAPH);
  const float *values = check_values(L, 2, graph->other_count);
  graph_mean(&graph->own.others, push_values(L, size_of(&graph->own)), values);
  return 1;
}

/* graph:cheapest { from, costs, within } -> the cost from the nearest set node of `from`; infinite if there is no way.
 * A step costs the lesser of its two ends' costs, or 1. */
static int graph_cheapest_ways(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  const Graph *graph = check_graph(L);
  check_keys(L, 2, "from costs within ");
  push_required(L, 2, "from");
  const float *from = check_values(L, lua_gettop(L), size_of(graph));
  const float *costs = push_option(L, 2, "costs") ? check_values(L, lua_gettop(L), size_of(graph)) : NULL;
  const float *within = push_option(L, 2, "within") ? check_values(L, lua_gettop(L), size_of(graph)) : NULL;
  graph_cheapest(arena, &graph->neighbors, push_values(L, size_of(graph)), from, costs, within);
  return 1;
}

/* graph:spread(values, factor) -> values, each at least `factor` times each neighbour's */
static int graph_spread_values(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 3);
  const Graph *graph = check_graph(L);
  const float *given = check_values(L, 2, size_of(graph));
  float factor = (float)check_range(L, 3, 0, 1), *values = push_values(L, size_of(graph));
  graph_spread(arena, &graph->neighbors, memcpy(values, given, sizeof(float) * size_of(graph)), factor);
  return 1;
}

/* graph:downslope(heights) -> each node's lowest neighbour, or its own number if none is lower */
static int graph_lowest(lua_State *L) {
  const Graph *graph = check_graph(L);
  const float *heights = check_values(L, 2, size_of(graph));
  graph_downslope(&graph->neighbors, push_values(L, size_of(graph)), heights);
  return 1;
}

static const luaL_Reg GRAPH_METHODS[] = {{"__len", graph_count},
                                         {"points", graph_points},
                                         {"positions", graph_positions},
                                         {"neighbors", graph_neighbors},
                                         {"touching", graph_touching},
                                         {"mean_around", graph_mean_around},
                                         {"mean_touching", graph_mean_touching},
                                         {"cheapest", graph_cheapest_ways},
                                         {"spread", graph_spread_values},
                                         {"downslope", graph_lowest},
                                         {0}};

static const Class GRAPH = {"graph", {GRAPH_METHODS}, NULL};

static int edges_count(lua_State *L) {
  lua_pushinteger(L, ((Dual *)check_object(L, 1, &EDGES))->edge_count);
  return 1;
}

/* edges:get(k) -> two corners, the centre on its right, and the one on its left or nil on the bounds */
static int edges_get(lua_State *L) {
  const Dual *dual = check_object(L, 1, &EDGES);
  const Edge *edge = &dual->edges[check_whole(L, 2, 1, dual->edge_count) - 1];
  for (int i = 0; i < 4; i++) lua_pushinteger(L, (i < 2 ? edge->corners : edge->centres)[i % 2] + 1);
  if (edge->centres[1] >= 0) return 4;
  lua_pop(L, 1);
  return 3;
}

/* edges:noisy(k, shortest, seed) -> a wandering line from its first corner to its second */
static int edges_noisy(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 4);
  const Dual *dual = check_object(L, 1, &EDGES);
  int number = check_whole(L, 2, 1, dual->edge_count) - 1;
  double shortest = check_range(L, 3, 0, HUGE_NUMBER);
  return push_line(L, dual_noisy_edge(arena, dual, number, shortest, to_seed(L, 4)));
}

static const luaL_Reg EDGE_METHODS[] = {{"__len", edges_count}, {"get", edges_get}, {"noisy", edges_noisy}, {0}};

static const Class EDGES = {"edges", {EDGE_METHODS}, NULL};
