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
  argparse: 'Action FileType MetavarTypeHelpFormatter PARSER',
  collections: 'ChainMap UserDict UserList UserString',
  csv: 'Dialect',
  datetime: 'tzinfo',
  decimal: `ConversionSyntax DecimalTuple DivisionImpossible DivisionUndefined HAVE_CONTEXTVAR
    HAVE_THREADS InvalidContext MIN_ETINY`,
  functools: `WRAPPER_ASSIGNMENTS WRAPPER_UPDATES cached_property partialmethod singledispatch
    singledispatchmethod total_ordering update_wrapper wraps`,
  json: 'JSONDecoder JSONEncoder',
  operator: 'attrgetter call imatmul length_hint matmul methodcaller',
  random: 'SystemRandom randbytes vonmisesvariate',
  re: 'DEBUG L LOCALE RegexFlag template',
  statistics: 'NormalDist linear_regression median_grouped',
  string: 'Formatter',
  sys: `abiflags addaudithook api_version audit base_exec_prefix base_prefix breakpointhook
    builtin_module_names byteorder call_tracing copyright displayhook dont_write_bytecode exc_info
    excepthook exception exec_prefix executable exit flags float_info float_repr_style
    get_asyncgen_hooks get_coroutine_origin_tracking_depth get_int_max_str_digits getallocatedblocks
    getdefaultencoding getdlopenflags getfilesystemencodeerrors getfilesystemencoding getprofile
    getrecursionlimit getrefcount getsizeof getswitchinterval gettrace hash_info hexversion
    implementation int_info intern is_finalizing maxunicode meta_path modules orig_argv path
    path_hooks path_importer_cache platlibdir prefix pycache_prefix set_asyncgen_hooks
    set_coroutine_origin_tracking_depth set_int_max_str_digits setdlopenflags setprofile
    setrecursionlimit setswitchinterval settrace stdlib_module_names thread_info unraisablehook
    version version_info warnoptions`,
  time: `CLOCK_BOOTTIME CLOCK_MONOTONIC CLOCK_MONOTONIC_RAW CLOCK_PROCESS_CPUTIME_ID CLOCK_REALTIME
    CLOCK_TAI CLOCK_THREAD_CPUTIME_ID altzone asctime clock_getres clock_gettime clock_gettime_ns
    clock_settime clock_settime_ns ctime daylight get_clock_info gmtime localtime mktime
    process_time process_time_ns pthread_getcpuclockid strftime strptime struct_time thread_time
    thread_time_ns timezone tzname tzset`,
  turtle: `Pen RawPen RawTurtle Screen ScrolledCanvas Shape Terminator Turtle TurtleScreen Vec2D
    addshape back begin_poly bgpic bk bye clearscreen clearstamp clearstamps clone colormode degrees
    delay dot down end_poly exitonclick fd filling get_poly get_shapepoly getcanvas getpen getscreen
    getshapes getturtle ht isdown isvisible listen lt mainloop mode numinput onclick ondrag onkey
    onkeypress onkeyrelease onrelease onscreenclick ontimer pd pen pos pu radians register_shape
    reset resetscreen resizemode rt screensize seth setpos setposition settiltangle setundobuffer
    setup setworldcoordinates shape shapesize shapetransform shearfactor st stamp textinput tilt
    tiltangle title tracer turtles turtlesize undo undobufferentries up update width window_height
    window_width write_docstringdict`,
};

const DECIMAL_OPERATIONS = `canonical compare_signal compare_total compare_total_mag is_canonical logb
  logical_and logical_invert logical_or logical_xor max_mag min_mag next_toward number_class radix
  rotate shift`;

/** By the name of a type or class. */
const MEMBERS: Table = {
  str: 'encode',
  Pattern: 'scanner',
  Template: 'braceidpattern delimiter flags idpattern pattern',
  int: 'conjugate from_bytes imag real to_bytes',
  float: 'conjugate fromhex hex imag real',
  Decimal: `${DECIMAL_OPERATIONS} conjugate imag real`,
  Context: `${DECIMAL_OPERATIONS} Etiny Etop copy_abs copy_decimal copy_negate divmod is_finite
    is_infinite is_nan is_normal is_qnan is_signed is_snan is_subnormal is_zero same_quantum
    to_eng_string to_sci_string`,
  ArgumentParser: `convert_arg_line_to_args parse_intermixed_args parse_known_intermixed_args
    register`,
  Fraction: 'conjugate imag real',
  Random: 'randbytes vonmisesvariate',
  datetime: 'utctimetuple',
  timezone: 'fromutc',
  file: 'buffer detach fileno isatty line_buffering newlines reconfigure seekable tell truncate',
};

/** By the name of a function. The only class in Joopathon that has any is `ArgumentParser`. */
const KEYWORD_ARGUMENTS: Table = {
  dumps: 'allow_nan check_circular cls skipkeys',
  loads: 'cls object_hook object_pairs_hook parse_constant parse_float parse_int',
  open: 'closefd opener',
  namedtuple: 'module',
  seed: 'version',
  __init__: 'conflict_handler fromfile_prefix_chars prefix_chars',
  'add-subparsers': 'action option_string parser_class',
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

export function isLeftOutName(module: string, spelling: string): boolean {
  return listed(NAMES, module).includes(underscored(spelling));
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
