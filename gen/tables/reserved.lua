-- The names of the first release, which no added row has ever been able to take: its primitives, and then its other
-- calls and types. Never add to this list: a later name gives way to a user's row, so that old tables keep building.

return [[
  add add_table add_fold add_scan add_reverse_scan subtract subtract_table span span_table multiply multiply_table
  multiply_fold multiply_scan multiply_reverse_scan and and_table and_fold and_scan and_reverse_scan or or_table
  or_fold or_scan or_reverse_scan divide divide_table floor_divide floor_divide_table modulus modulus_table power
  power_table min min_table min_fold min_scan min_reverse_scan max max_table max_fold max_scan max_reverse_scan less
  less_table less_equal less_equal_table greater greater_table greater_equal greater_equal_table equal equal_table
  equal_fold equal_scan equal_reverse_scan not_equal not_equal_table not_equal_fold not_equal_scan
  not_equal_reverse_scan negate not floor ceiling sign abs sqrt reciprocal range windows indices count_indices
  replicate take drop prefixes suffixes reverse rotate deshape reshape select join shift_before shift_after group
  group_indices sort_up sort_down grade_up grade_down bins_up bins_down lower_bound match not_match index_of
  progressive_index_of member_of find classify occurrence_count mark_firsts deduplicate merge union intersect without

  array assume cast clear_error data detect element_count empty_cache error error_message find_primitive flags format
  from_arrow get_f64 get_i64 get_u64 isa item new primitive primitive_at primitive_count rank release retain
  scalar_f64 scalar_i64 scalar_u64 set_allocator set_trace shape status to_arrow trace_event type type_name type_of
  version wrap
]]
