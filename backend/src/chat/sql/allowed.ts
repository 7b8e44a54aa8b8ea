const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** The node types that a query may hold, each with the members that it may have. */
export const NODES: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    SelectStmt: `distinctClause targetList fromClause whereClause groupClause groupDistinct havingClause windowClause
      valuesLists sortClause limitOffset limitCount limitOption withClause op all larg rarg`,
    WithClause: 'ctes',
    CommonTableExpr: 'ctename aliascolnames ctematerialized ctequery',
    RangeVar: 'relname inh relpersistence alias',
    RangeSubselect: 'lateral subquery alias',
    JoinExpr: 'jointype isNatural larg rarg usingClause quals alias',
    Alias: 'aliasname colnames',
    ResTarget: 'name val',
    ColumnRef: 'fields',
    A_Star: '',
    A_Const: 'ival fval sval boolval isnull',
    A_Expr: 'kind name lexpr rexpr rexpr_list_start rexpr_list_end',
    A_ArrayExpr: 'elements list_start list_end',
    A_Indirection: 'arg indirection',
    A_Indices: 'is_slice lidx uidx',
    BoolExpr: 'boolop args',
    BooleanTest: 'arg booltesttype',
    NullTest: 'arg nulltesttype',
    CaseExpr: 'arg args defresult',
    CaseWhen: 'expr result',
    CoalesceExpr: 'args',
    MinMaxExpr: 'op args',
    RowExpr: 'args row_format',
    CollateClause: 'arg collname',
    TypeCast: 'arg typeName',
    TypeName: 'names typmods typemod arrayBounds',
    FuncCall: 'funcname args agg_order agg_filter over agg_within_group agg_star agg_distinct funcformat',
    NamedArgExpr: 'arg name argnumber',
    SQLValueFunction: 'op typmod',
    SubLink: 'subLinkType testexpr operName subselect',
    SortBy: 'node sortby_dir sortby_nulls',
    WindowDef: 'name refname partitionClause orderClause frameOptions startOffset endOffset',
    GroupingSet: 'kind content',
    GroupingFunc: 'args',
    List: 'items',
    String: 'sval',
    Integer: 'ival',
  }).map(([type, members]) => [type, words(`location ${members}`)]),
);

export const AGGREGATES = words(`
  count sum avg min max bool_and bool_or every string_agg array_agg mode percentile_cont percentile_disc
  stddev stddev_pop stddev_samp variance var_pop var_samp corr covar_pop covar_samp`);

export const WINDOW_FUNCTIONS = words(`
  row_number rank dense_rank percent_rank cume_dist ntile lag lead first_value last_value nth_value`);

/** None of these functions reads a setting, a file or a table, sleeps, or returns a set of rows. */
export const SCALAR_FUNCTIONS = words(`
  abs ceil ceiling floor round trunc sign mod div power sqrt exp ln log width_bucket random
  fold lower upper initcap length char_length character_length octet_length btrim ltrim rtrim left right
  substr substring position strpos starts_with split_part concat concat_ws replace translate reverse lpad rpad
  regexp_replace regexp_match regexp_like regexp_count regexp_substr like_escape similar_to_escape
  now age date date_part extract date_trunc date_bin make_date make_interval timezone overlaps isfinite
  justify_days justify_interval to_char to_date to_number to_timestamp
  array_length cardinality array_to_string string_to_array num_nulls num_nonnulls`);

export const OPERATORS = words('= <> < > <= >= + - * / % ^ || ~ ~* !~ !~* ~~ ~~* !~~ !~~* ^@ @> <@ &&');

export const TYPES = words(`
  text varchar bpchar bool int2 int4 int8 numeric float4 float8 date time timestamp timestamptz interval uuid`);

export const COLLATIONS = words('turkish C tr-x-icu tr-TR-x-icu');

/** Functions that are written without brackets, such as CURRENT_DATE. Those that name the user or database are left out. */
export const CLOCK_VALUES = /^SVFOP_(CURRENT_DATE|CURRENT_TIME|LOCALTIME)/;
