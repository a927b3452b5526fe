package syscall

import "sync"

const (
	EPERM           Errno = 1
	ENOENT          Errno = 2
	ESRCH           Errno = 3
	EINTR           Errno = 4
	EIO             Errno = 5
	ENXIO           Errno = 6
	E2BIG           Errno = 7
	ENOEXEC         Errno = 8
	EBADF           Errno = 9
	ECHILD          Errno = 10
	EAGAIN          Errno = 11
	EWOULDBLOCK     Errno = 11
	ENOMEM          Errno = 12
	EACCES          Errno = 13
	EFAULT          Errno = 14
	ENOTBLK         Errno = 15
	EBUSY           Errno = 16
	EEXIST          Errno = 17
	EXDEV           Errno = 18
	ENODEV          Errno = 19
	ENOTDIR         Errno = 20
	EISDIR          Errno = 21
	EINVAL          Errno = 22
	ENFILE          Errno = 23
	EMFILE          Errno = 24
	ENOTTY          Errno = 25
	ETXTBSY         Errno = 26
	EFBIG           Errno = 27
	ENOSPC          Errno = 28
	ESPIPE          Errno = 29
	EROFS           Errno = 30
	EMLINK          Errno = 31
	EPIPE           Errno = 32
	EDOM            Errno = 33
	ERANGE          Errno = 34
	EDEADLK         Errno = 35
	EDEADLOCK       Errno = 35
	ENAMETOOLONG    Errno = 36
	ENOLCK          Errno = 37
	ENOSYS          Errno = 38
	ENOTEMPTY       Errno = 39
	ELOOP           Errno = 40
	ENOMSG          Errno = 42
	EIDRM           Errno = 43
	ECHRNG          Errno = 44
	EL2NSYNC        Errno = 45
	EL3HLT          Errno = 46
	EL3RST          Errno = 47
	ELNRNG          Errno = 48
	EUNATCH         Errno = 49
	ENOCSI          Errno = 50
	EL2HLT          Errno = 51
	EBADE           Errno = 52
	EBADR           Errno = 53
	EXFULL          Errno = 54
	ENOANO          Errno = 55
	EBADRQC         Errno = 56
	EBADSLT         Errno = 57
	EBFONT          Errno = 59
	ENOSTR          Errno = 60
	ENODATA         Errno = 61
	ETIME           Errno = 62
	ENOSR           Errno = 63
	ENONET          Errno = 64
	ENOPKG          Errno = 65
	EREMOTE         Errno = 66
	ENOLINK         Errno = 67
	EADV            Errno = 68
	ESRMNT          Errno = 69
	ECOMM           Errno = 70
	EPROTO          Errno = 71
	EMULTIHOP       Errno = 72
	EDOTDOT         Errno = 73
	EBADMSG         Errno = 74
	EOVERFLOW       Errno = 75
	ENOTUNIQ        Errno = 76
	EBADFD          Errno = 77
	EREMCHG         Errno = 78
	ELIBACC         Errno = 79
	ELIBBAD         Errno = 80
	ELIBSCN         Errno = 81
	ELIBMAX         Errno = 82
	ELIBEXEC        Errno = 83
	EILSEQ          Errno = 84
	EUSERS          Errno = 87
	ENOTSOCK        Errno = 88
	EDESTADDRREQ    Errno = 89
	EMSGSIZE        Errno = 90
	EPROTOTYPE      Errno = 91
	ENOPROTOOPT     Errno = 92
	EPROTONOSUPPORT Errno = 93
	ESOCKTNOSUPPORT Errno = 94
	ENOTSUP         Errno = 95
	EOPNOTSUPP      Errno = 95
	EPFNOSUPPORT    Errno = 96
	EAFNOSUPPORT    Errno = 97
	EADDRINUSE      Errno = 98
	EADDRNOTAVAIL   Errno = 99
	ENETDOWN        Errno = 100
	ENETUNREACH     Errno = 101
	ENETRESET       Errno = 102
	ECONNABORTED    Errno = 103
	ECONNRESET      Errno = 104
	ENOBUFS         Errno = 105
	EISCONN         Errno = 106
	ENOTCONN        Errno = 107
	ESHUTDOWN       Errno = 108
	ETOOMANYREFS    Errno = 109
	ETIMEDOUT       Errno = 110
	ECONNREFUSED    Errno = 111
	EHOSTDOWN       Errno = 112
	EHOSTUNREACH    Errno = 113
	EALREADY        Errno = 114
	EINPROGRESS     Errno = 115
	ESTALE          Errno = 116
	EDQUOT          Errno = 122
	ENOMEDIUM       Errno = 123
	ECANCELED       Errno = 125
	ELBIN           Errno = 2048
	EFTYPE          Errno = 2049
	ENMFILE         Errno = 2050
	EPROCLIM        Errno = 2051
	ENOSHARE        Errno = 2052
	ECASECLASH      Errno = 2053
)

const (
	SIGHUP    Signal = 1
	SIGINT    Signal = 2
	SIGQUIT   Signal = 3
	SIGILL    Signal = 4
	SIGTRAP   Signal = 5
	SIGABRT   Signal = 6
	SIGBUS    Signal = 7
	SIGFPE    Signal = 8
	SIGKILL   Signal = 9
	SIGUSR1   Signal = 10
	SIGSEGV   Signal = 11
	SIGUSR2   Signal = 12
	SIGPIPE   Signal = 13
	SIGALRM   Signal = 14
	SIGTERM   Signal = 15
	SIGSTKFLT Signal = 16
	SIGCHLD   Signal = 17
	SIGCONT   Signal = 18
	SIGSTOP   Signal = 19
	SIGTSTP   Signal = 20
	SIGTTIN   Signal = 21
	SIGTTOU   Signal = 22
	SIGURG    Signal = 23
	SIGXCPU   Signal = 24
	SIGXFSZ   Signal = 25
	SIGVTALRM Signal = 26
	SIGPROF   Signal = 27
	SIGWINCH  Signal = 28
	SIGIO     Signal = 29
	SIGPWR    Signal = 30
	SIGSYS    Signal = 31
)

const (
	O_RDONLY    = 0x0
	O_WRONLY    = 0x1
	O_RDWR      = 0x2
	O_CREAT     = 0x40
	O_CREATE    = 0x40
	O_EXCL      = 0x80
	O_NOCTTY    = 0x100
	O_TRUNC     = 0x200
	O_APPEND    = 0x400
	O_NONBLOCK  = 0x800
	O_DIRECTORY = 0x10000
	O_NOFOLLOW  = 0x20000
	O_CLOEXEC   = 0x80000
	O_SYNC      = 0x101000
)

const Stdin, Stdout, Stderr = 0, 1, 2

const (
	AF_UNSPEC      = 0
	AF_UNIX        = 1
	AF_INET        = 2
	AF_INET6       = 10
	SOCK_STREAM    = 1
	SOCK_DGRAM     = 2
	SOCK_RAW       = 3
	SOCK_SEQPACKET = 5
	IPPROTO_IP     = 0
	IPPROTO_IPV4   = 4
	IPPROTO_TCP    = 6
	IPPROTO_UDP    = 17
	IPPROTO_IPV6   = 41
	IPV6_V6ONLY    = 26
	SO_ERROR       = 4
	SOMAXCONN      = 128
)

const (
	F_DUPFD         = 0
	F_GETFD         = 1
	F_SETFD         = 2
	F_GETFL         = 3
	F_SETFL         = 4
	F_GETLK         = 5
	F_SETLK         = 6
	F_SETLKW        = 7
	F_SETOWN        = 8
	F_GETOWN        = 9
	F_RGETLK        = 10
	F_RSETLK        = 11
	F_CNVT          = 12
	F_RSETLKW       = 13
	F_DUPFD_CLOEXEC = 1030
	F_RDLCK         = 0
	F_WRLCK         = 1
	F_UNLCK         = 2
	F_UNLKSYS       = 4
	SYS_FCNTL       = 72
)

const (
	S_IFMT        = 0o170000
	S_IFIFO       = 0o10000
	S_IFCHR       = 0o20000
	S_IFDIR       = 0o40000
	S_IFBLK       = 0o60000
	S_IFREG       = 0o100000
	S_IFLNK       = 0o120000
	S_IFSOCK      = 0o140000
	S_IFDSOCK     = 0o210000
	S_IFSOCKADDR  = 0o220000
	S_IFBOUNDSOCK = 0o230000
	S_IFSHM       = 0o240000
	S_IFMUTEX     = 0o250000
	S_IFCOND      = 0o260000
	S_IFSEMA      = 0o270000
	S_IFSHM_SYSV  = 0o300000
	S_UNSUP       = 0o370000
	S_ISUID       = 0o4000
	S_ISGID       = 0o2000
	S_ISVTX       = 0o1000
	S_IREAD       = 0o400
	S_IWRITE      = 0o200
	S_IEXEC       = 0o100
	S_IRWXU       = 0o700
	S_IRUSR       = 0o400
	S_IWUSR       = 0o200
	S_IXUSR       = 0o100
	S_IRWXG       = 0o70
	S_IRGRP       = 0o40
	S_IWGRP       = 0o20
	S_IXGRP       = 0o10
	S_IRWXO       = 0o7
	S_IROTH       = 0o4
	S_IWOTH       = 0o2
	S_IXOTH       = 0o1
)

const (
	ImplementsGetwd = true
	PathMax         = 4096
)

var ForkLock sync.RWMutex

type Errno uintptr

func (e Errno) Error() string

//go2ts:calls
func (e Errno) Is(target error) bool
func (e Errno) Temporary() bool
func (e Errno) Timeout() bool

type Signal int

func (s Signal) Signal()
func (s Signal) String() string

type WaitStatus uint32

func (w WaitStatus) Exited() bool
func (w WaitStatus) ExitStatus() int
func (w WaitStatus) Signaled() bool
func (w WaitStatus) Signal() Signal
func (w WaitStatus) Continued() bool
func (w WaitStatus) CoreDump() bool
func (w WaitStatus) Stopped() bool
func (w WaitStatus) StopSignal() Signal
func (w WaitStatus) TrapCause() int

type Timespec struct{ Sec, Nsec int64 }

func (ts *Timespec) Unix() (sec int64, nsec int64)
func (ts *Timespec) Nano() int64

type Timeval struct{ Sec, Usec int64 }

func (tv *Timeval) Unix() (sec int64, nsec int64)
func (tv *Timeval) Nano() int64

func NsecToTimespec(nsec int64) Timespec
func NsecToTimeval(nsec int64) Timeval
func TimespecToNsec(ts Timespec) int64
func TimevalToNsec(tv Timeval) int64
func Gettimeofday(tv *Timeval) error

// It has the times under their names for Linux and for js/wasm.
type Stat_t struct {
	Dev, Ino, Nlink       uint64
	Mode, Uid, Gid        uint32
	Rdev                  uint64
	Size, Blksize, Blocks int64
	Atim, Mtim, Ctim      Timespec
	Atime, AtimeNsec      int64
	Mtime, MtimeNsec      int64
	Ctime, CtimeNsec      int64
}

func Getpid() (pid int)
func Getppid() (ppid int)
func Getuid() (uid int)
func Geteuid() (euid int)
func Getgid() (gid int)
func Getegid() (egid int)
func Getpagesize() int
func Getenv(key string) (value string, found bool)
func Getwd() (wd string, err error)
func Exit(code int)

//go2ts:makes Errno
func Kill(pid int, sig Signal) (err error)

func Clearenv()
func CloseOnExec(fd int)
func Environ() []string
func ParseDirent(buf []byte, max int, names []string) (consumed int, count int, newnames []string)
func StringBytePtr(s string) *byte
func StringByteSlice(s string) []byte
func Umask(mask int) (oldmask int)
func RawSyscall(trap, a1, a2, a3 uintptr) (r1, r2 uintptr, err Errno)
func RawSyscall6(trap, a1, a2, a3, a4, a5, a6 uintptr) (r1, r2 uintptr, err Errno)
func Syscall(trap, a1, a2, a3 uintptr) (r1, r2 uintptr, err Errno)
func Syscall6(trap, a1, a2, a3, a4, a5, a6 uintptr) (r1, r2 uintptr, err Errno)

//go2ts:blocks concurrent
//go2ts:makes Errno
func Read(fd int, b []byte) (int, error)

//go2ts:makes Errno
func ByteSliceFromString(s string) ([]byte, error)

//go2ts:makes Errno
func BytePtrFromString(s string) (*byte, error)

//go2ts:makes Errno
func Getgroups() (groups []int, err error)

//go2ts:makes Errno
func Setenv(key, value string) error

//go2ts:makes Errno
func Unsetenv(key string) error

//go2ts:makes Errno
func Chdir(path string) (err error)

//go2ts:makes Errno
func Chmod(path string, mode uint32) error

//go2ts:makes Errno
func Chown(path string, uid, gid int) error

//go2ts:makes Errno
func Getcwd(buf []byte) (n int, err error)

//go2ts:makes Errno
func Lchown(path string, uid, gid int) error

//go2ts:makes Errno
func Link(path, link string) error

//go2ts:makes Errno
func Lstat(path string, st *Stat_t) error

//go2ts:makes Errno
func Mkdir(path string, perm uint32) error

//go2ts:makes Errno
func Readlink(path string, buf []byte) (n int, err error)

//go2ts:makes Errno
func Rename(from, to string) error

//go2ts:makes Errno
func Rmdir(path string) error

//go2ts:makes Errno
func Stat(path string, st *Stat_t) error

//go2ts:makes Errno
func Symlink(path, link string) error

//go2ts:makes Errno
func Truncate(path string, length int64) error

//go2ts:makes Errno
func Unlink(path string) error

//go2ts:makes Errno
func UtimesNano(path string, ts []Timespec) error

//go2ts:makes Errno
func Open(path string, openmode int, perm uint32) (int, error)

//go2ts:makes Errno
func Close(fd int) error

//go2ts:makes Errno
func Fchdir(fd int) error

//go2ts:makes Errno
func Fchmod(fd int, mode uint32) error

//go2ts:makes Errno
func Fchown(fd int, uid, gid int) error

//go2ts:makes Errno
func Fstat(fd int, st *Stat_t) error

//go2ts:makes Errno
func Fsync(fd int) error

//go2ts:makes Errno
func Ftruncate(fd int, length int64) error

//go2ts:makes Errno
func Pread(fd int, b []byte, offset int64) (int, error)

//go2ts:makes Errno
func Pwrite(fd int, b []byte, offset int64) (int, error)

//go2ts:makes Errno
func ReadDirent(fd int, buf []byte) (int, error)

//go2ts:makes Errno
func Seek(fd int, offset int64, whence int) (int64, error)

//go2ts:makes Errno
func Write(fd int, b []byte) (int, error)

//go2ts:makes Errno
func Accept(fd int) (newfd int, sa Sockaddr, err error)

//go2ts:makes Errno
func Bind(fd int, sa Sockaddr) error

//go2ts:makes Errno
func Connect(fd int, sa Sockaddr) error

//go2ts:makes Errno
func Dup(fd int) (int, error)

//go2ts:makes Errno
func Dup2(fd, newfd int) error

//go2ts:makes Errno
func GetsockoptInt(fd, level, opt int) (value int, err error)

//go2ts:makes Errno
func Listen(fd int, backlog int) error

//go2ts:makes Errno
func Pipe(fd []int) error

//go2ts:makes Errno
func Recvfrom(fd int, p []byte, flags int) (n int, from Sockaddr, err error)

//go2ts:makes Errno
func Recvmsg(fd int, p, oob []byte, flags int) (n, oobn, recvflags int, from Sockaddr, err error)

//go2ts:makes Errno
func Sendfile(outfd int, infd int, offset *int64, count int) (written int, err error)

//go2ts:makes Errno
func SendmsgN(fd int, p, oob []byte, to Sockaddr, flags int) (n int, err error)

//go2ts:makes Errno
func Sendto(fd int, p []byte, flags int, to Sockaddr) error

//go2ts:makes Errno
func SetNonblock(fd int, nonblocking bool) error

//go2ts:makes Errno
func SetReadDeadline(fd int, t int64) error

//go2ts:makes Errno
func SetWriteDeadline(fd int, t int64) error

//go2ts:makes Errno
func SetsockoptInt(fd, level, opt int, value int) error

//go2ts:makes Errno
func Shutdown(fd int, how int) error

//go2ts:makes Errno
func Socket(proto, sotype, unused int) (fd int, err error)

//go2ts:makes Errno
func StartProcess(argv0 string, argv []string, attr *ProcAttr) (pid int, handle uintptr, err error)

//go2ts:makes Errno
func StopIO(fd int) error

//go2ts:makes Errno
func Sysctl(key string) (string, error)

//go2ts:makes Errno
func Wait4(pid int, wstatus *WaitStatus, options int, rusage *Rusage) (wpid int, err error)

type Conn interface {
	SyscallConn() (RawConn, error)
}

type RawConn interface {
	Control(f func(fd uintptr)) error
	Read(f func(fd uintptr) (done bool)) error
	Write(f func(fd uintptr) (done bool)) error
}

type Dirent struct {
	Reclen uint16
	Name   [256]byte
}

type Iovec struct{}

type ProcAttr struct {
	Dir   string
	Env   []string
	Files []uintptr
	Sys   *SysProcAttr
}

type SysProcAttr struct{}

type Rusage struct{ Utime, Stime Timeval }

type Sockaddr any

type SockaddrInet4 struct {
	Port int
	Addr [4]byte
}

type SockaddrInet6 struct {
	Port   int
	ZoneId uint32
	Addr   [16]byte
}

type SockaddrUnix struct{ Name string }
