package exec

import (
	"context"
	"io"
	"os"
	"syscall"
	"time"
)

var (
	ErrDot       error
	ErrNotFound  error
	ErrWaitDelay error
)

type Cmd struct {
	Path         string
	Args         []string
	Env          []string
	Dir          string
	Stdin        io.Reader
	Stdout       io.Writer
	Stderr       io.Writer
	ExtraFiles   []*os.File
	SysProcAttr  *syscall.SysProcAttr
	Process      *os.Process
	ProcessState *os.ProcessState
	Err          error
	Cancel       func() error
	WaitDelay    time.Duration
}

//go2ts:nonnil
func Command(name string, arg ...string) *Cmd

//go2ts:keeps
//go2ts:nonnil
func CommandContext(ctx context.Context, name string, arg ...string) *Cmd
func LookPath(file string) (string, error)

func (c *Cmd) String() string
func (c *Cmd) Environ() []string

//go2ts:spawns
//go2ts:calls Err
func (c *Cmd) Start() error

//go2ts:blocks
//go2ts:calls Read Write
func (c *Cmd) Wait() error

//go2ts:spawns
//go2ts:blocks
//go2ts:calls Read Write
func (c *Cmd) Run() error

//go2ts:spawns
//go2ts:blocks
//go2ts:calls Read Write
func (c *Cmd) Output() ([]byte, error)

//go2ts:spawns
//go2ts:blocks
//go2ts:calls Read
func (c *Cmd) CombinedOutput() ([]byte, error)
func (c *Cmd) StdinPipe() (io.WriteCloser, error)

//go2ts:makes pipeFile
func (c *Cmd) StdoutPipe() (io.ReadCloser, error)

//go2ts:makes pipeFile
func (c *Cmd) StderrPipe() (io.ReadCloser, error)

// Stands for the *os.File that reads a child's output.
//
//go2ts:blocks
type pipeFile struct{}

func (*pipeFile) Read(p []byte) (int, error)
func (*pipeFile) WriteTo(w io.Writer) (int64, error)

type Error struct {
	Name string
	Err  error
}

//go2ts:calls Error
func (e *Error) Error() string
func (e *Error) Unwrap() error

type ExitError struct {
	*os.ProcessState
	Stderr []byte
}

func (e *ExitError) Error() string
