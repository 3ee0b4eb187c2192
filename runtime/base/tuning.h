// Every size at which the library changes method, each with its reason. None affects a result.
// `tests/bench/run sweep` shows whether a change here makes a flag cost time.
#ifndef ORD__TUNING_H
#define ORD__TUNING_H

enum {
  // ---- Blocks. Those in use at one time stay within the first-level cache.

  ORD__BLOCK_BYTES = 4096,
  ORD__BLOCK = 512,          // of 64-bit indices, counts or keys
  ORD__SEARCH_BLOCK = 1024,  // longer, since finding each block's part of the haystack takes 60 ns
  ORD__SHORT_RUN_BLOCK = 2048,  // of elements whose runs are kept as 32-bit positions
  ORD__WINDOWS_TO_COUNT = 256,  // sampled, and then searched for edges
  // Sorted indices that need no block are judged this many at a time, so that they go in strands.
  ORD__SHUFFLE_STRETCH = 256 * 1024,
  // A pass that needs no block still stops this often, so that it sees an overflow early.
  ORD__CHECK_INTERVAL = 16384,

  // ---- Memory

  ORD__CALL_STACK = 8192,  // scratch that needs no allocation
  // A result this small that may yet overflow is made in scratch, so that it is allocated once.
  // Nor is so short an argument worth blocks or a choice of method.
  ORD__SMALL_RESULT = 64,
  ORD__ALIGN_FROM = 512,        // bytes; smaller results are not worth padding to a cache line
  ORD__CACHE_FROM = 64 * 1024,  // bytes; malloc reuses smaller blocks without new pages
  ORD__CACHE_BLOCKS = 24,
  ORD__CACHE_BYTES = 512 << 20,
  ORD__SHELF_BYTES = 512,  // holds a result of 16 elements of any type
  ORD__SHELVES = 64,       // so that busy threads seldom share one
  ORD__LINE = 64,
  ORD__PAGE = 4096,
  // A block this large has more small pages than the TLB serves well.
  ORD__HUGE_PAGE = 2 << 20,
  // A load waits for a recent store at the same offset in another page, which slows a pass by a
  // sixth. From this many bytes a result is worth a page of padding to avoid that.
  ORD__PLACE_FROM = 64 * 1024,
  // Bytes from which a pass goes in strands where the CPU gains by them, and how many: beyond about
  // nine streams of reads and writes in all, it loses track of them.
  ORD__STRANDS_FROM = 128 * 1024,
  ORD__STRANDS = 3,
  ORD__READING_STRANDS = 4,     // for a pass that writes nothing
  ORD__SECOND_CACHE = 1 << 20,  // bytes, as on Zen 4 and 5
  ORD__BEYOND_CACHE = 8 << 20,  // bytes of an argument from which reading it waits for memory
  ORD__READ_AHEAD = 8192,       // bytes; a pass that pauses to compute fetches this far on
  // Bytes that a pass reads and writes between which it asks for each line ahead of its use, and
  // how far ahead. That saves up to a fifth in the third-level cache, and costs time elsewhere.
  ORD__FETCH_FROM = 3 << 20,
  ORD__FETCH_UP_TO = 14 << 20,
  ORD__FETCH_AHEAD = 2048,
  // Bytes of a result that will not stay in cache anyway, so that it does better to bypass it, and
  // of a run in it that is long enough for the lines shared with its neighbours not to matter.
  ORD__STREAM_FROM = 24 << 20,
  ORD__STREAM_RUN = 4096,
  // The same for a pass, in bytes of its arguments and result together.
  ORD__STREAM_PASS_FROM = 20 << 20,
  // And for a fill on a CPU that fetches ahead: it reads nothing, so the caches serve it longer.
  ORD__STREAM_FILL_FROM = 48 << 20,
  // Between these a pass over one list is up to a quarter faster if half of its result streams:
  // the rest then fits the third-level cache.
  ORD__SPLIT_FROM = 12 << 20,
  ORD__SPLIT_UP_TO = 32 << 20,
  // memset takes half as long again as vector stores within the second-level cache, and a fifth
  // less beyond it.
  ORD__MEMSET_FROM = 768 * 1024,

  // ---- Sorted arguments

  // Below this many elements, no shortcut repays the look at the ends that it takes to choose it.
  ORD__SHORTCUT_FROM = 512,
  ORD__FORECAST_FROM_BYTES = 8192,  // likewise for a kernel that saves only the overflow check
  // A vector pass over fewer bytes takes less than the searches that would replace it: one pass for
  // a comparison, several for Find, and a slower one for a sum or a scan of bits.
  ORD__SEARCH_FROM_BYTES = 16384,
  ORD__FIND_FROM_BYTES = 2048,
  ORD__SEARCH_FROM_BITS = 4096,
  // A running sum by runs finds them twice, which takes as long to start as summing this many.
  ORD__SUM_BY_RUNS_FROM = 3072,

  // Finding a run and handling it takes from 8 to 20 ns, so it must stand for more work than that.
  // Each of these is the run length from which it does, named for the work that it saves.
  ORD__RUN_TO_SKIP_READING = 1536,    // bytes of a vector pass that only reads
  ORD__RUN_TO_SKIP_NARROW = 8192,     // the same for narrow sums in the second-level cache
  ORD__RUN_TO_MERGE_COUNTS = 128,     // a sorting network; it is the length of both runs together
  ORD__RUN_TO_SKIP_COMPARING = 1536,  // bytes of one that compares them with others
  ORD__RUN_TO_DIVIDE = 384,           // a vector multiplication, hardly slower than the fill
  ORD__RUN_TO_DIVIDE_64 = 32,         // no vector instruction multiplies these
  ORD__RUN_TO_FILL = 48,              // a shuffle or a table lookup for each eight
  ORD__RUN_TO_EVALUATE_ONCE = 128,    // a costly row, the cheapest of which is a vector square root
  ORD__RUN_TO_REPEAT = 128,           // a store for each count
  ORD__RUN_TO_SKIP_NEIGHBOURS = 64,   // comparing all neighbours, and compressing
  ORD__RUN_TO_SUM = 96,               // a vector prefix sum, perhaps again in a wider type
  ORD__RUN_TO_FILL_FROM_MEMORY = 768,  // any vector pass, once each edge is a miss of all caches
  ORD__RUN_TO_SKIP_SCALAR = 16,        // anything done one element at a time
  ORD__RUN_TO_TALLY = 4,               // increments that wait for one another
  ORD__RUN_TO_WINDOW = 12,  // comparing all neighbours, once most windows hold several edges
  // Searching for each possible value takes about 15 ns, as does sampling this many bytes.
  ORD__RUN_TO_BISECT = 1024,
  // Deduplicate by two samples to a run: shorter runs too often fall between them. Each leap then
  // takes a search, as long as finding the edges of this many runs.
  ORD__RUN_TO_SAMPLE = 16,
  ORD__VALUES_PER_LEAP = 16,
  ORD__FEWEST_RUNS = 8,  // starting on runs takes as long as handling this many
  // Where the range does not show long runs, this many samples must each find none that is short.
  ORD__RUN_SAMPLES = 24,
  // Sorted needles far apart: for fewer, a merge with samples takes longer than the steps that it
  // saves. The first holds with the cost of finding their part of the haystack, the second without.
  ORD__NEEDLES_TO_BRACKET = 256,
  ORD__NEEDLES_TO_SAMPLE = 16,
  // Guessing a needle's place by its value takes longer than halving, but misses the cache less. It
  // pays beyond the cache, from this many cells between samples and needles to repay a failed
  // trial, and up to this many cells for each possible key.
  ORD__SPAN_TO_INTERPOLATE = 400,
  ORD__NEEDLES_TO_INTERPOLATE = 128,
  ORD__RUN_TO_INTERPOLATE = 6,
  // Needles that share an answer: two gallops take as long as merging this many.
  ORD__NEEDLES_TO_FILL = 192,
  // Needles for each cell from which a search and a fill, about 30 ns, beat merging them.
  ORD__NEEDLES_TO_SWAP = 48,
  // Haystack cells for each needle up to which a merge beats a binary search.
  ORD__MERGE_RATIO = 8,
  ORD__MERGE_BYTES = 32768,  // of haystack keys at a time
  // Unsorted needles for each entry of a table of ranks, so that it saves more steps than it costs.
  ORD__NEEDLES_PER_START = 16,
  ORD__MOST_STARTS = 32767,  // so that the table stays in the second-level cache
  // Cells of the longer side of Merge for each of the shorter up to which a sorting network beats
  // searches and copies.
  ORD__NETWORK_RATIO = 48,
  // Integers of 8 or 16 bits sort so fast that it beats those searches up to here, or less far if
  // they have 16 and the shorter side is sorted too.
  ORD__RATIO_TO_SORT = 12,
  ORD__SORTED_RATIO_TO_SORT = 3,
  // Cells of the shorter side of a merge that stay in cache along with their part of the longer.
  ORD__MERGE_PART = 8192,
  // Haystack rows for each unsorted needle from which a binary search beats hashing them all.
  ORD__TUPLES_TO_BISECT = 4,
  // From here a cursor for each cell of the haystack takes less room than a count for each needle.
  ORD__NEEDLES_PER_CURSOR = 8,
  // A step of a batched binary search takes about this fraction of one element's use of a table.
  ORD__STEPS_PER_LOOKUP = 2,
  ORD__STEPS_TO_CONFIRM = 3,  // and to start each search and write its answer
  ORD__LOOKUPS_TO_OPEN = 48,  // a table of any size
  // Haystack cells for each needle up to which converting the haystack beats comparing by value.
  ORD__CONVERT_RATIO = 32,

  // ---- Unsorted arguments

  ORD__SPARSE_BITS = 6,  // of 64; up to here a loop over the set bits beats eight shuffles
  // Select fetches this many elements ahead, since nearer ones arrive late. That takes a fifth
  // longer in the second-level cache, so most indices must leap this far, and be worth sampling.
  ORD__GATHER_AHEAD = 128,
  ORD__SCATTERED_BYTES = 768 * 1024,
  ORD__GATHER_AHEAD_FROM = 4096,
  ORD__CARRY_SAVE_FROM = 16384,  // bits; fewer are counted before the adders are summed up
  ORD__FEW_TO_SORT = 32,         // up to here comparing all pairs beats clearing radix counters
  // Keys, a power of 2, up to which a counter for each stays in the first-level cache.
  ORD__SORT_BY_SPREADING = 8192,
  ORD__SORT_IN_CACHE = 65536,  // keys; they and their copy stay near the second-level cache
  ORD__SPLIT_BITS = 8,         // more streams of writes than this overflow the first-level cache
  ORD__PASS_BITS = 11,         // likewise for counters, when the keys are already in cache
  ORD__SPARE_SORT_BITS = 5,    // beyond those of the count, so that about one key in 64 ties
  ORD__RADIX_COLUMNS = 4,      // rows that tie this far are merged, which bounds the recursion
  ORD__COUNT_SORT_SPREAD = 2,  // elements for each possible value from which counting beats radix
  ORD__COUNT_GRADE_VALUES = 65536,  // more cursors than this miss the cache on every write
  // Rows of bits: counting takes a pass for each eight columns, while comparing stops at the first
  // that differs. It takes this many rows for each column to repay the counters.
  ORD__COUNT_GRADE_COLUMNS = 128,
  ORD__TUPLES_TO_COUNT = 6,
  ORD__BYTE_TALLY_FROM = 20000,  // counters; bytes are slower to update, but from here miss less
  ORD__DIRECT_SPREAD = 4,   // possible keys for each element: a table no larger than a hash table
  ORD__BITMAP_SPREAD = 64,  // likewise, at one bit a key
  ORD__FIRST_HASH_SLOTS = 16384,  // few keys then rarely collide, and clearing them is still cheap
  // From here a table outgrows the second-level cache, and each slot is fetched some keys ahead.
  ORD__FETCHED_SLOTS = 32768,
  ORD__HASH_AHEAD = 24,
  ORD__KEYS_PER_SURPRISE = 6,   // a mispredicted branch takes as long as this many keys without one
  ORD__SLOTS_TO_STAY_HOME = 8,  // for each key, so that few enough are away from their first slot
  ORD__HASH_GROWTH = 8,         // moving the keys then adds a seventh to inserting them
  // A table with an entry for each possible value takes about 100 ns to set up, and each entry as
  // long as a few elements.
  ORD__TRANSLATE_FROM = 512,
  ORD__ELEMENTS_PER_VALUE = 2,
  // A vector pass for each value beats one scalar search while the values times the width come to
  // this many bytes, or half as many for a count. If each pass also writes, up to this many values.
  ORD__BYTES_TO_SIFT = 48,
  ORD__GROUPS_TO_SIFT = 6,
  ORD__SIFT_BEFORE_GATHER = 8,      // values of 16 bits; a table of them takes as long to apply
  ORD__SIFT_BEFORE_SEARCH = 32768,  // bytes in all passes; starting a sorted search takes as long
  ORD__FEW_NEEDLES = 6,    // up to here a vector pass for each beats one pass through a table
  ORD__REVERSE_RATIO = 2,  // haystack cells for each needle from which the needles go in the table
  ORD__NEEDLES_OFTEN_HIT = 1024,  // unless there are this many, and the cells have 16 bits at most
  ORD__SHORT_PATTERN = 16,        // up to here a vector pass for each element beats a string search
};

#endif
