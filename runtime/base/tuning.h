// The main sizes at which the library changes method, each with its reason.
// `tests/bench/run sweep` shows whether a change here makes a flag cost time.
#ifndef ORD__TUNING_H
#define ORD__TUNING_H

enum {
  // ---- Blocks. Those in use at one time stay within the first-level cache.

  ORD__BLOCK_BYTES = 4096,
  // The length of a block of 64-bit indices, counts or keys.
  ORD__BLOCK = 512,
  // A block of needles is longer, since finding each block's part of the haystack takes 60 ns.
  ORD__SEARCH_BLOCK = 1024,
  // The length of a block whose edges are kept as 32-bit positions.
  ORD__SHORT_RUN_BLOCK = 2048,
  // This many windows of a sorted list are sampled at a time, and then searched for edges.
  ORD__WINDOWS_TO_COUNT = 256,
  // Sorted indices that need no block are judged this many at a time, which is enough for strands.
  ORD__SHUFFLE_STRETCH = 256 * 1024,
  // A pass that needs no block still stops after this many elements, to see an overflow early.
  ORD__CHECK_INTERVAL = 16384,
  // A transpose goes by tiles of this many rows and columns, so that it uses all of each cache
  // line.
  ORD__TRANSPOSE_TILE = 64,
  // Within a tile it goes by squares this wide, for which gen/variants/transpose.lua has the
  // shuffles.
  ORD__TRANSPOSE_SQUARE_BYTES = 16,

  // ---- Memory

  // The bytes of a call's scratch that lie on the stack, and so need no allocation.
  ORD__CALL_STACK = 8192,
  // A result of up to this many elements that may yet overflow is made in scratch, so that it is
  // allocated only once. An argument this short is not worth blocks or a choice of method.
  ORD__SMALL_RESULT = 64,
  // A result of fewer bytes is not worth padding to a cache line.
  ORD__ALIGN_FROM = 512,
  // Freed blocks are kept for reuse from this many bytes, since malloc reuses smaller ones without
  // new pages. The number kept and their total size are bounded.
  ORD__CACHE_FROM = 64 * 1024,
  ORD__CACHE_BLOCKS = 24,
  ORD__CACHE_BYTES = 512 << 20,
  // Counting the pages that have never been written, those blocks may be this many times as large.
  ORD__CACHE_ADDRESS_RATIO = 16,
  // From this many bytes glibc's malloc maps new pages. It may cut a smaller block from used ones.
  ORD__FRESH_PAGES_FROM = 32 << 20,
  // A result of this many bytes takes ten times as long to fill as to hold as runs first.
  ORD__COMPACT_FROM = 32 * 1024,
  // A run of this many bytes takes ten times as long to find and fill as to hold first, so a result
  // that is read at once loses little. It is a power of 2.
  ORD__COMPACT_RUN = 1024,
  // Reading one element of a compact list takes as long as writing out this many.
  ORD__ELEMENTS_PER_PICK = 256,
  // The smallest freed block on a shelf (base/block_cache.h) holds a result of 16 elements of any
  // type. There are enough shelves that busy threads seldom share one.
  ORD__SHELF_BYTES = 512,
  ORD__SHELVES = 64,
  // The bytes of a cache line and of a page.
  ORD__LINE = 64,
  ORD__PAGE = 4096,
  // A block this large has more small pages than the TLB serves well.
  ORD__HUGE_PAGE = 2 << 20,
  // A load waits for a recent store at the same offset in another page, which slows a pass by a
  // sixth. From this many bytes a result is worth a page of padding to avoid that.
  ORD__PLACE_FROM = 64 * 1024,
  // The bytes of the second-level cache, as on Zen 4 and 5.
  ORD__SECOND_CACHE = 1 << 20,
  // Reading an argument of this many bytes waits for memory.
  ORD__BEYOND_CACHE = 8 << 20,
  // memset takes half as long again as vector stores within the second-level cache, and a fifth
  // less from this many bytes on.
  ORD__MEMSET_FROM = 768 * 1024,

  // ---- Long passes. kernel/passes.c says which CPUs gain by strands, fetching and splitting.

  // A pass goes in strands from this many bytes. There are few, since the CPU loses track beyond
  // about nine sequences of reads and writes in all. A pass that writes nothing can have one more.
  ORD__STRANDS_FROM = 128 * 1024,
  ORD__STRANDS = 3,
  ORD__READING_STRANDS = 4,
  // A pass that verifies its order reads its results back this many bytes behind its stores, which
  // have by then reached the cache.
  ORD__VERIFYING_LAG = 1024,
  // A pass that pauses to compute fetches this many bytes ahead.
  ORD__READ_AHEAD = 8192,
  // A pass whose reads and writes come to between these many bytes fetches each line, this many
  // bytes ahead. That saves up to a fifth in the third-level cache, and costs time elsewhere.
  ORD__FETCH_FROM = 3 << 20,
  ORD__FETCH_UP_TO = 14 << 20,
  ORD__FETCH_AHEAD = 2048,
  // A result of this many bytes will not stay in cache anyway, so it does better to stream.
  ORD__STREAM_FROM = 24 << 20,
  // A run in a streamed result is itself streamed from this many bytes, where the cache lines that
  // it shares with its neighbours no longer matter.
  ORD__STREAM_RUN = 4096,
  // A pass that also reads streams once its arguments and result come to this many bytes.
  ORD__STREAM_PASS_FROM = 20 << 20,
  // On a CPU that fetches ahead, a fill streams only from this many bytes. It reads nothing, so the
  // caches serve it longer.
  ORD__STREAM_FILL_FROM = 48 << 20,
  // Between these many bytes a pass over one list is up to a quarter faster if half of its result
  // streams, since the rest then fits the third-level cache.
  ORD__SPLIT_FROM = 12 << 20,
  ORD__SPLIT_UP_TO = 32 << 20,

  // ---- Sorted arguments

  // Below this many elements, no shortcut repays the look at the ends that it takes to choose it.
  ORD__SHORTCUT_FROM = 512,
  // Below this many bytes, skipping the overflow check does not repay a look at the ends.
  ORD__FORECAST_FROM_BYTES = 8192,
  // Below these sizes, vector passes take less time than the searches that would replace them. A
  // comparison takes one pass, Find takes several, and a sum or a scan of bits takes a slower one.
  ORD__SEARCH_FROM_BYTES = 16384,
  ORD__FIND_FROM_BYTES = 2048,
  ORD__SEARCH_FROM_BITS = 4096,
  // A running sum by runs finds them twice, which takes as long to start as summing this many.
  ORD__SUM_BY_RUNS_FROM = 3072,

  // Finding a run and handling it takes from 8 to 20 ns, so a run must save more work than that.
  // Each ORD__RUN_TO_ constant is the length from which it does, and its comment names the work.

  // A vector pass that only reads. The length is in bytes.
  ORD__RUN_TO_SKIP_READING = 1536,
  // A sum of narrow integers within the second-level cache. The length is in bytes.
  ORD__RUN_TO_SKIP_NARROW = 8192,
  // A sorting network. The length is that of the runs of both arguments together.
  ORD__RUN_TO_MERGE_COUNTS = 128,
  // A vector pass that compares the elements with others. The length is in bytes.
  ORD__RUN_TO_SKIP_COMPARING = 1536,
  // A vector multiplication, which is hardly slower than the fill that replaces it.
  ORD__RUN_TO_DIVIDE = 384,
  // A multiplication of 64-bit integers, for which there is no vector instruction.
  ORD__RUN_TO_DIVIDE_64 = 32,
  // A shuffle or a table lookup for each eight elements.
  ORD__RUN_TO_FILL = 48,
  // A costly row, the cheapest of which is a vector square root.
  ORD__RUN_TO_EVALUATE_ONCE = 128,
  // A store for each count.
  ORD__RUN_TO_REPEAT = 128,
  // Comparing all neighbours, and compressing.
  ORD__RUN_TO_SKIP_NEIGHBOURS = 64,
  // A vector running sum, perhaps done again in a wider type.
  ORD__RUN_TO_SUM = 96,
  // Any vector pass, once finding each edge misses all the caches.
  ORD__RUN_TO_FILL_FROM_MEMORY = 768,
  // Anything that is done one element at a time.
  ORD__RUN_TO_SKIP_SCALAR = 16,
  // Increments of one counter, which wait for one another.
  ORD__RUN_TO_TALLY = 4,
  // Comparing all neighbours, which wins once most windows hold several edges.
  ORD__RUN_TO_WINDOW = 12,
  // Sampling this many bytes, which takes about 15 ns, as does a search for each possible value.
  ORD__RUN_TO_BISECT = 1024,

  // Deduplicate may take two samples to a run. Runs shorter than this too often fall between them.
  ORD__RUN_TO_SAMPLE = 16,
  // Where those samples skip a value it takes a search, as long as finding the edges of this many
  // runs.
  ORD__VALUES_PER_LEAP = 16,
  // Counts that add up to more than this many times their number are all read, whatever their flag,
  // since that takes little time beside writing the result.
  ORD__COUNT_TO_DISTRUST = 8,
  // Starting to work by runs takes as long as handling this many.
  ORD__FEWEST_RUNS = 8,
  // Where the span does not show that runs are long, this many samples must all find long ones.
  ORD__RUN_SAMPLES = 24,
  // Sorted needles that lie far apart are merged with samples of the haystack. With fewer needles
  // than these, that takes longer than the steps that it saves. The first includes the cost of
  // finding their part of the haystack, and the second does not.
  ORD__NEEDLES_TO_BRACKET = 256,
  ORD__NEEDLES_TO_SAMPLE = 16,
  // Guessing a needle's bin by its value takes longer than halving, but misses the cache less.
  // Beyond the cache it pays with at least this many cells between samples, enough needles to repay
  // a failed trial, and at most this many cells for each possible key.
  ORD__SPAN_TO_INTERPOLATE = 400,
  ORD__NEEDLES_TO_INTERPOLATE = 128,
  ORD__RUN_TO_INTERPOLATE = 6,
  // Needles that share an answer are found by two gallops, which take as long as merging this many.
  ORD__NEEDLES_TO_FILL = 192,
  // From this many needles for each cell, a search and a fill (about 30 ns) beat merging them.
  ORD__NEEDLES_TO_SWAP = 48,
  // If the two differ in type, that search may have to compare by value, and needs this many.
  ORD__NEEDLES_TO_SWAP_BY_VALUE = 1024,
  // Up to this many cells of the haystack for each needle, a merge beats a binary search.
  ORD__MERGE_RATIO = 8,
  // A merge takes this many bytes of the haystack's keys at a time.
  ORD__MERGE_BYTES = 32768,
  // A table of bins from which searches start needs this many unsorted needles for each entry, to
  // save more steps than it costs. Its length is bounded so that it stays in the second-level
  // cache.
  ORD__NEEDLES_PER_START = 16,
  ORD__MOST_STARTS = 32767,
  // Up to this many cells of the longer side of Merge for each of the shorter, a sorting network
  // beats searches and copies.
  ORD__NETWORK_RATIO = 48,
  // Integers of 8 or 16 bits sort so fast that Merge sorts them up to this ratio of its longer side
  // to its shorter. The second ratio holds if they have 16 bits and the shorter side is sorted too.
  ORD__RATIO_TO_SORT = 12,
  ORD__SORTED_RATIO_TO_SORT = 3,
  // This many cells of the shorter side of a merge stay in cache with their part of the longer.
  ORD__MERGE_PART = 8192,
  // From this many tuples of the haystack for each unsorted needle, a binary search beats hashing
  // them all.
  ORD__TUPLES_TO_BISECT = 4,
  // From this many needles for each cell of the haystack, a cursor for each cell takes less room
  // than a count for each needle.
  ORD__NEEDLES_PER_CURSOR = 8,
  // One element's use of a lookup table takes as long as this many steps of a batched binary
  // search.
  ORD__STEPS_PER_LOOKUP = 2,
  // Starting a binary search and writing its answer take as long as this many of its steps.
  ORD__STEPS_TO_CONFIRM = 3,
  // Setting up a lookup table of any size takes as long as this many uses of it.
  ORD__LOOKUPS_TO_OPEN = 48,
  // Up to this many cells of the haystack for each needle, converting the haystack beats comparing
  // by value.
  ORD__CONVERT_RATIO = 32,

  // ---- Unsorted arguments

  // A table of the repeats of every byte takes as long to make as repeating this many bits without
  // it.
  ORD__REPEAT_TABLE_FROM = 2048,
  // With up to this many of 64 bits set, a loop over them beats eight shuffles.
  ORD__SPARSE_BITS = 6,
  // Select fetches this many elements ahead, since nearer ones arrive late. That takes a fifth
  // longer in the second-level cache, so most indices must leap this many bytes, and there must be
  // enough of them to be worth sampling.
  ORD__GATHER_AHEAD = 128,
  ORD__SCATTERED_BYTES = 768 * 1024,
  ORD__GATHER_AHEAD_FROM = 4096,
  // Fewer bits than this are counted directly in less time than it takes to total carry-save
  // adders.
  ORD__CARRY_SAVE_FROM = 16384,
  // Up to this many keys, comparing all pairs beats clearing the counters of a radix sort.
  ORD__FEW_TO_SORT = 32,
  // Up to this many keys, a counter for each stays in the first-level cache. It is a power of 2.
  ORD__SORT_BY_SPREADING = 8192,
  // This many keys and their copy stay near the second-level cache.
  ORD__SORT_IN_CACHE = 65536,
  // Splitting keys by more bits writes to more places than the first-level cache holds.
  ORD__SPLIT_BITS = 8,
  // For keys that are already in cache, a wider digit has more counters than the first level holds.
  ORD__PASS_BITS = 11,
  // Keys are sorted by this many more bits than their count has, so that about one in 64 ties.
  ORD__SPARE_SORT_BITS = 5,
  // Tuples that tie in this many columns are sorted by merging, which bounds the recursion.
  ORD__RADIX_COLUMNS = 4,
  // From this many elements for each possible value, counting beats a radix sort.
  ORD__COUNT_SORT_SPREAD = 2,
  // More cursors than this miss the cache on every write.
  ORD__COUNT_GRADE_VALUES = 65536,
  // Grading tuples of bits by counting takes a pass for each eight columns, while comparing stops
  // at the first that differs. So counting is for up to this many columns, and needs this many
  // tuples for each column to repay the counters.
  ORD__COUNT_GRADE_COLUMNS = 128,
  ORD__TUPLES_TO_COUNT = 6,
  // Counters of one byte are slower to update, but from this many they miss the cache less.
  ORD__BYTE_TALLY_FROM = 20000,
  // With up to this many possible keys for each element, a slot for each key takes no more room
  // than a hash table.
  ORD__DIRECT_SPREAD = 4,
  // With up to this many possible keys for each element, a bit for each key takes no more room than
  // a hash table.
  ORD__BITMAP_SPREAD = 64,
  // In a new hash table of this size few keys rarely collide, and clearing it is still cheap.
  ORD__FIRST_HASH_SLOTS = 16384,
  // From this many slots a table outgrows the second-level cache, so each slot is fetched this many
  // keys ahead.
  ORD__FETCHED_SLOTS = 32768,
  ORD__HASH_AHEAD = 24,
  // A mispredicted branch takes as long as this many keys without one.
  ORD__KEYS_PER_SURPRISE = 6,
  // With this many slots for each key, few keys lie away from the first slot that they try.
  ORD__SLOTS_TO_STAY_HOME = 8,
  // A hash table grows by this factor, so that moving the keys adds only a seventh to inserting
  // them.
  ORD__HASH_GROWTH = 8,
  // A table with an entry for each possible value takes about 100 ns to set up, and each entry
  // takes as long as a few elements. So it needs this many elements in all, and this many for each
  // value.
  ORD__TRANSLATE_FROM = 512,
  ORD__ELEMENTS_PER_VALUE = 2,
  // Two shuffles for each sixteen entries beat a gather up to this many entries of 16 bits.
  ORD__PAIRS_TO_SHUFFLE = 128,
  // A vector pass for each value beats one scalar search while the values times their width come to
  // this many bytes, or half as many for a count.
  ORD__BYTES_TO_SIFT = 48,
  // Tuples are packed into integers from this many. A sorted haystack is packed only if it has at
  // most this many cells for each needle, since a search by comparing tuples reads few of them.
  ORD__PACK_FROM = 64,
  ORD__CELLS_TO_PACK = 32,
  // Sampling a list for order or for skew takes a hundredth of the time to sort this many elements.
  ORD__LOOK_FROM = 8192,
  // A list is taken to be nearly sorted if at most one in this many sampled neighbours falls.
  ORD__PAIRS_PER_FALL = 8,
  // The search for strays allows this many beyond their usual share, so a ragged start does not end
  // it.
  ORD__EARLY_STRAYS = 1024,
  // Placing a stray by a search takes as long as grading this many elements by merges.
  ORD__ELEMENTS_PER_STRAY = 16,
  // Merging up to this many sorted stretches beats a radix sort. It is a power of 2.
  ORD__STRETCHES_TO_MERGE = 32,
  // Values are skewed if most lie in a span with this many bits fewer than that of them all. Each
  // eight of those bits would cost the radix sort a pass that separates almost nothing.
  ORD__SKEWED_BITS = 12,
  // Sorted keys whose runs have this many elements are folded a run at a time. This is the one
  // threshold that affects a result, since it decides the order in which floats are summed.
  ORD__RUN_TO_FOLD = 32,
  // Tuples may be joined by their first column alone, and the pairs then filtered, while those
  // pairs are at most this many for each tuple.
  ORD__PAIRS_TO_FILTER = 2,
  // A vector pass for each value that also writes pays for up to this many values.
  ORD__GROUPS_TO_SIFT = 6,
  // Vector passes for this many values of 16 bits take as long as applying a table of them.
  ORD__SIFT_BEFORE_GATHER = 8,
  // Vector passes over this many bytes in all take as long as starting a sorted search.
  ORD__SIFT_BEFORE_SEARCH = 32768,
  // Filling this many entries of a table takes as long as a needle saves by reading it directly.
  ORD__ENTRIES_PER_NEEDLE = 8,
  // Up to this many needles, a vector pass for each beats one pass through a table.
  ORD__FEW_NEEDLES = 6,
  // From this many cells of the haystack for each needle, the needles go in the table instead. They
  // do not if the cells have at most 16 bits and there are this many needles, which are then hit
  // often.
  ORD__REVERSE_RATIO = 2,
  ORD__NEEDLES_OFTEN_HIT = 1024,
  // For a pattern of up to this length, a vector pass for each element beats a string search.
  ORD__SHORT_PATTERN = 16,
};

#endif
