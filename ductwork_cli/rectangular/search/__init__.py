"""The search for the lightest or cheapest rectangular duct, by branch and bound.

There are far too many designs to check one by one. So they are sorted into a tree, and each part of
the tree is given a *lower bound*: a cost that no passing design in that part can beat. The best
passing design found so far is the *incumbent*. A part whose bound reaches the incumbent's cost is
*pruned*, since it cannot win. Work on any other part either raises its bound or gives a better
incumbent. The *gap* is (incumbent's cost − lowest bound) / incumbent's cost. At a gap of 0 the
incumbent is proved the best. A short search goes on until then, and a long one stops at 0.5%.

"Cost" is weight in pounds, unless the objective is cost. A *pick* is a key of the session that a
designer chooses, such as the plate's thickness. The *span* is the duct as a girder between its
supports, with the two upright sides as its *webs*. A *bearing* ring stands on each support, and all
other rings are *intermediate*. Near a support they stand at the *end spacing*.

The levels of the tree
----------------------

1. A *tree* has one grid of struts. Where a spacing differs by side, it also has just one spacing
   and end spacing (`SearchSpace.parts`). The trees share one incumbent.
2. A *layout* adds the thickness of the top, side and bottom plates, the spacing of the stiffeners
   and the end spacing. That fixes the number of rings, and the cost of the plate and the welds.
3. A *branch* adds a depth class. Where both kinds of ring must be of one depth, each depth is a
   class. Otherwise one class holds every depth.
4. A *node* adds the corner angle. Only the rings are then left to choose, so a node costs

       plate, welds and pieces + corner angles
       + number of intermediate rings × one of them + number of supports × one bearing ring

5. Each of those two rings is a *ring problem*: find the lightest four stiffeners that pass, of any
   family, with any corners or lateral system that is allowed. A ring problem has a lower bound of
   its own, which rises as lighter rings are tried and fail.

The trees are taken in turn, and not by their bounds (`BranchAndBound._next_tree`). Within a tree,
branches and nodes are taken from the lowest bound up, and rings from the lightest up.

The bounds, from the cheapest to the tightest
---------------------------------------------

Each is explained again where it is worked out.

- A layout whose plate fails by itself is dropped: no ring can mend it (`layouts`).
- At first the stiffeners are taken to weigh nothing (`tree`).
- A stiffener must carry its own load by statics, whatever the rest of its ring is. No ring weighs
  less than the lightest such stiffener on each side (`rings.members`).
- A node is dropped if the girder or the walls fail with the lightest rings that it could have,
  since more weight does not help them (`tree_rings`).
- A ring's dead load depends on the rest of the design. The *relaxation* of a ring problem takes the
  least that this load can be, and leaves out the checks that depend on the corner angle. What
  passes in truth passes there too, and one relaxation serves many nodes (`rings.problems`).
- The cheapest nodes then get *exact* ring problems, with their own angle and dead load and every
  check. When both are solved, the node's bound is the cost of a design that passes.

Throughout, a candidate is tried first in the few load combinations that have governed so far. To
fail one is to fail. To pass, it must pass them all (`governing_cases`).

The search only estimates the connections, so `studies.lightest` puts each winner through `run`
before it is shown. If `run` fails it, the search goes on without that node.
docs/optimize-and-rate.md gives the cases in which the bounds fall short.

What is kept, to save work
--------------------------

- The governing combinations, for all the searches of one duct. They only ever reject a candidate,
  and only one that the full check would reject.
- The tables of the shapes that can stiffen a web, which trees share (`rings.members`).
- Each tree's bounds and ring problems, and every incumbent, for later searches of the same space.
  No bound depends on the incumbent or on the limit on rings, so each still holds.

So what is kept cannot pass a design that fails. But it does change the count of work, so a search
that stops with a gap may stop at another design within that gap.

To add a choice
---------------

Add its key to the schema's `PICKS`, and its values to `SearchSpace`. Then put it at one level:

- If it changes the whole duct, make a tree for each value in `BranchAndBound.__init__`, as for the
  grids of struts.
- If it changes only one kind of ring, make a `Fittings` for each value in `TreeRings`, as for the
  corners and the lateral systems. `TreeRings.span_may_pass` uses only the first of them.

Each bound above must hold for every value. If the choice changes the combinations or a web's
stiffener, add it to the keys of `SearchCache.governing_cases` or `SearchCache.table`. Last, carry
it into the session through `FoundDesign`, `SearchTree._confirm` and `with_picks`.

The files, in the order to read them
------------------------------------

request           Which of the session's picks are held, and which are searched
space             The values that each pick may take, and the prices
shape_series      The stiffeners in that space
arrangements      The corners, struts and lateral systems in that space
branch_and_bound  The main loop: the incumbent, which tree is next, and when to stop
layouts           Level 2, and the cost of a node
tree              Levels 3 and 4: one step of work on a tree's branches and nodes
tree_rings        Sets up a tree's ring problems, and checks the span of its nodes
rings/            Level 5
governing_cases   The combinations that are tried first, and the count of work
picks             Turns the winner into a session
options           Apart from the search: the lightest ring of each family and depth, for the wizard

Candidates are handled thousands at a time, as arrays of indices into the space. So a `spacing` or
an `angle` of type `Index` is such an array, and not a size.
"""
