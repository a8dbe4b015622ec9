/* Things that move across square grids: downhill, on the wind, and by the cheapest way. */
#pragma once

#include "core/grid/grid.h"

/* The eight steps to a neighbour, as column and row. The first four are straight. */
static const int FLOW_STEPS[8][2] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {-1, 1}, {-1, -1}, {1, -1}};

/* Where each cell drains: drainage.c */
typedef struct {
  Grid filled; /* the heights, with every hollow filled to its brim */
  int *down;   /* the cell that each one drains to; -1 for an outlet */
  int *order;  /* the cells that are not outlets, each after the one it drains to */
  int count;
} Drainage;

/* One stream, from its source to an outlet or to a larger stream. */
typedef struct {
  Line line;
  int parent; /* the course it joins, always an earlier one; -1 for none */
} Course;

/* Fills a drainage whose arrays are allocated. Outlets are the set cells of `sinks`, and the grid's edge. */
void flow_drain(Arena *arena, Drainage *drainage, const Grid *heights, const Grid *sinks);
void flow_accumulate(Grid *amounts, const Drainage *drainage);
int flow_courses(Arena *arena, const Drainage *drainage, const Grid *amounts, float least, Course **courses);

/* Cheapest ways: route.c. A cost is per map unit; one that is not positive and finite bars the cell. */
Line flow_route(Arena *arena, const Grid *costs, Point from, Point to, double *total); /* empty if there is none */
void flow_cheapest(Arena *arena, Grid *totals, Grid *owners, const Grid *costs, Line sources);

/* Vector fields: wind.c and streams.c */
Line flow_streamline(Arena *arena, const Grid *along_x, const Grid *along_y, Point start, double length, double step);
Lines flow_streamlines(Arena *arena, const Grid *along_x, const Grid *along_y, const Grid *within, double gap);
void flow_carry(Grid *carried, const Grid *gain, const Grid *loss, Point wind, float start);
