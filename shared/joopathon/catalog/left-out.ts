/**
 * What Python's library has and ours leaves out, in Python's spelling. These tables are asked only
 * when a name has not been found, so that the error can say that it is no slip of the user's.
 */
import { underscored } from './spelling';

type Table = Readonly<Record<string, string>>;

/** Those that a program is likeliest to ask for. */
const MODULES = `abc array asyncio base64 calendar cmath configparser contextlib dataclasses difflib
  glob hashlib http io locale logging multiprocessing numbers os pathlib pickle platform pprint queue
  secrets shutil socket sqlite3 struct subprocess tempfile threading timeit tkinter traceback types
  typing unicodedata unittest urllib uuid warnings weakref xml zipfile zoneinfo`;

/** By module. */
const NAMES: Table = {
  argparse: `Action ArgumentDefaultsHelpFormatter ArgumentError ArgumentParser ArgumentTypeError
    BooleanOptionalAction FileType HelpFormatter MetavarTypeHelpFormatter Namespace ONE_OR_MORE
    OPTIONAL PARSER REMAINDER RawDescriptionHelpFormatter RawTextHelpFormatter SUPPRESS
    ZERO_OR_MORE`,
  collections: `ChainMap Counter OrderedDict UserDict UserList UserString defaultdict deque
    namedtuple`,
  copy: 'Error copy deepcopy',
  csv: `Dialect DictReader DictWriter Error QUOTE_ALL QUOTE_MINIMAL QUOTE_NONE QUOTE_NONNUMERIC
    Sniffer __doc__ __version__ excel excel_tab field_size_limit get_dialect list_dialects reader
    register_dialect unix_dialect unregister_dialect writer`,
  datetime: 'MAXYEAR MINYEAR UTC date datetime time timedelta timezone tzinfo',
  decimal: `BasicContext Clamped Context ConversionSyntax Decimal DecimalException DecimalTuple
    DefaultContext DivisionByZero DivisionImpossible DivisionUndefined ExtendedContext
    FloatOperation HAVE_CONTEXTVAR HAVE_THREADS Inexact InvalidContext InvalidOperation MAX_EMAX
    MAX_PREC MIN_EMIN MIN_ETINY Overflow ROUND_05UP ROUND_CEILING ROUND_DOWN ROUND_FLOOR
    ROUND_HALF_DOWN ROUND_HALF_EVEN ROUND_HALF_UP ROUND_UP Rounded Subnormal Underflow getcontext
    localcontext setcontext`,
  fractions: 'Fraction',
  functools: `WRAPPER_ASSIGNMENTS WRAPPER_UPDATES cache cached_property cmp_to_key lru_cache partial
    partialmethod reduce singledispatch singledispatchmethod total_ordering update_wrapper wraps`,
  heapq: 'heapify heappop heappush heappushpop heapreplace merge nlargest nsmallest',
  itertools: `accumulate chain combinations combinations_with_replacement compress count cycle
    dropwhile filterfalse groupby islice pairwise permutations product repeat starmap takewhile tee
    zip_longest`,
  json: 'JSONDecodeError JSONDecoder JSONEncoder dump load',
  math: `acosh asinh atanh cbrt comb copysign cosh dist erf erfc exp2 expm1 fabs fmod frexp fsum
    gamma isclose isfinite lcm ldexp lgamma log1p modf nextafter perm pow prod remainder sinh tanh
    tau ulp`,
  operator: `abs add and_ attrgetter call concat contains countOf delitem eq floordiv ge getitem gt
    iadd iand iconcat ifloordiv ilshift imatmul imod imul index indexOf inv invert ior ipow irshift
    is_ is_not isub itemgetter itruediv ixor le length_hint lshift lt matmul methodcaller mod mul ne
    neg not_ or_ pos pow rshift setitem sub truediv truth xor`,
  random: `Random SystemRandom betavariate choices expovariate gammavariate gauss getrandbits
    getstate lognormvariate normalvariate paretovariate randbytes randrange sample setstate
    triangular vonmisesvariate weibullvariate`,
  re: `A ASCII DOTALL I IGNORECASE L LOCALE M MULTILINE Match NOFLAG Pattern RegexFlag S U UNICODE
    VERBOSE X compile error escape findall finditer fullmatch match purge search split sub subn
    template`,
  statistics: `NormalDist StatisticsError correlation covariance fmean geometric_mean harmonic_mean
    linear_regression mean median median_grouped median_high median_low mode multimode pstdev
    pvariance quantiles stdev variance`,
  string: `Formatter Template ascii_letters ascii_lowercase ascii_uppercase capwords digits
    hexdigits octdigits printable punctuation whitespace`,
  sys: `abiflags addaudithook api_version audit base_exec_prefix base_prefix breakpointhook
    builtin_module_names byteorder call_tracing copyright displayhook dont_write_bytecode exc_info
    excepthook exception exec_prefix executable exit flags float_info float_repr_style
    get_asyncgen_hooks get_coroutine_origin_tracking_depth get_int_max_str_digits getallocatedblocks
    getdefaultencoding getdlopenflags getfilesystemencodeerrors getfilesystemencoding getprofile
    getrecursionlimit getrefcount getsizeof getswitchinterval gettrace hash_info hexversion
    implementation int_info intern is_finalizing maxsize maxunicode meta_path modules orig_argv path
    path_hooks path_importer_cache platform platlibdir prefix pycache_prefix set_asyncgen_hooks
    set_coroutine_origin_tracking_depth set_int_max_str_digits setdlopenflags setprofile
    setrecursionlimit setswitchinterval settrace stderr stdin stdlib_module_names stdout thread_info
    unraisablehook version version_info warnoptions`,
  textwrap: 'TextWrapper dedent fill indent shorten wrap',
  time: `CLOCK_BOOTTIME CLOCK_MONOTONIC CLOCK_MONOTONIC_RAW CLOCK_PROCESS_CPUTIME_ID CLOCK_REALTIME
    CLOCK_TAI CLOCK_THREAD_CPUTIME_ID altzone asctime clock_getres clock_gettime clock_gettime_ns
    clock_settime clock_settime_ns ctime daylight get_clock_info gmtime localtime mktime
    monotonic_ns perf_counter perf_counter_ns process_time process_time_ns pthread_getcpuclockid
    strftime strptime struct_time thread_time thread_time_ns time_ns timezone tzname tzset`,
  turtle: `Pen RawPen RawTurtle Screen ScrolledCanvas Shape Terminator Turtle TurtleScreen Vec2D
    addshape back begin_poly bgcolor bgpic bk bye clearscreen clearstamp clearstamps clone colormode
    degrees delay distance done dot down end_poly exitonclick fd filling get_poly get_shapepoly
    getcanvas getpen getscreen getshapes getturtle heading hideturtle ht isdown isvisible listen lt
    mainloop mode numinput onclick ondrag onkey onkeypress onkeyrelease onrelease onscreenclick
    ontimer pd pen pencolor pos position pu radians register_shape reset resetscreen resizemode rt
    screensize seth setpos setposition settiltangle setundobuffer setup setworldcoordinates setx
    sety shape shapesize shapetransform shearfactor showturtle speed st stamp textinput tilt
    tiltangle title towards tracer turtles turtlesize undo undobufferentries up update width
    window_height window_width write_docstringdict xcor ycor`,
};

const DECIMAL_OPERATIONS = `canonical compare_signal compare_total compare_total_mag is_canonical logb
  logical_and logical_invert logical_or logical_xor max_mag min_mag next_toward number_class radix
  rotate shift`;

/** By the name of a type or class. */
const MEMBERS: Table = {
  str: `casefold encode expandtabs format format_map isascii isdecimal isidentifier isnumeric
    isprintable istitle maketrans partition removeprefix removesuffix rindex rpartition rsplit
    swapcase translate`,
  int: `as_integer_ratio bit_count bit_length conjugate denominator from_bytes imag numerator real
    to_bytes`,
  float: 'as_integer_ratio conjugate fromhex hex imag is_integer real',
  dict: 'fromkeys popitem',
  Decimal: `${DECIMAL_OPERATIONS} conjugate imag real`,
  Context: `${DECIMAL_OPERATIONS} Etiny Etop copy_abs copy_decimal copy_negate divmod is_finite
    is_infinite is_nan is_normal is_qnan is_signed is_snan is_subnormal is_zero same_quantum
    to_eng_string to_sci_string`,
  Fraction: 'conjugate imag real',
  Random: 'randbytes vonmisesvariate',
  datetime: 'utctimetuple',
  timezone: 'fromutc',
  file: 'buffer detach fileno isatty line_buffering newlines reconfigure seekable tell truncate',
  range: 'count index start step stop',
};

const JSON_WRITING = 'allow_nan check_circular cls skipkeys';
const JSON_READING = 'cls object_hook object_pairs_hook parse_constant parse_float parse_int';

/** By the name of a function. */
const KEYWORD_ARGUMENTS: Table = {
  dump: JSON_WRITING,
  dumps: JSON_WRITING,
  load: JSON_READING,
  open: 'closefd opener',
  loads: JSON_READING,
};

function wordsOf(text: string): string[] {
  return text.split(/\s+/);
}

function listed(table: Table, owner: string): string[] {
  return Object.hasOwn(table, owner) ? wordsOf(table[owner]) : [];
}

export function isLeftOutModule(module: string): boolean {
  return wordsOf(MODULES).includes(module);
}

export function leftOutNames(module: string): string[] {
  return listed(NAMES, module);
}

export function isLeftOutName(module: string, spelling: string): boolean {
  return leftOutNames(module).includes(underscored(spelling));
}

export function isLeftOutMember(type: string, spelling: string): boolean {
  return listed(MEMBERS, type).includes(underscored(spelling));
}

export function isLeftOutKeyword(callee: string, spelling: string): boolean {
  return listed(KEYWORD_ARGUMENTS, callee).includes(underscored(spelling));
}

/** The one wording of all such errors. */
export function leftOutMessage(part: string): string {
  return `Python has ${part}, but Joopathon leaves it out`;
}
