package flag

import (
	"encoding"
	"io"
	"time"
)

type ErrorHandling int

const (
	ContinueOnError ErrorHandling = 0
	ExitOnError     ErrorHandling = 1
	PanicOnError    ErrorHandling = 2
)

var ErrHelp error

//go2ts:settable
var CommandLine *FlagSet

//go2ts:settable
//go2ts:calls Write String
var Usage func()

type Value interface {
	String() string
	Set(string) error
}
type Getter interface {
	Value
	Get() any
}

type boolFlag interface{ IsBoolFlag() bool }

type Flag struct {
	Name     string
	Usage    string
	Value    Value
	DefValue string
}

type FlagSet struct {
	Usage func()
	name  string
}

//go2ts:nonnil
func NewFlagSet(name string, errorHandling ErrorHandling) *FlagSet
func UnquoteUsage(flag *Flag) (name string, usage string)
func (f *FlagSet) Init(name string, errorHandling ErrorHandling)
func (f *FlagSet) Name() string
func (f *FlagSet) ErrorHandling() ErrorHandling
func (f *FlagSet) Output() io.Writer

//go2ts:keeps
func (f *FlagSet) SetOutput(output io.Writer)

//go2ts:calls Set String Error Write func
func (f *FlagSet) Parse(arguments []string) error

//go2ts:calls Set String Error Write func
func Parse()

func (f *FlagSet) Parsed() bool
func (f *FlagSet) Arg(i int) string
func (f *FlagSet) Args() []string
func (f *FlagSet) NArg() int
func (f *FlagSet) NFlag() int
//go2ts:makes boundValue
func (f *FlagSet) Lookup(name string) *Flag
//go2ts:makes boundValue
func (f *FlagSet) Visit(fn func(*Flag))
//go2ts:makes boundValue
func (f *FlagSet) VisitAll(fn func(*Flag))

//go2ts:calls Set
func (f *FlagSet) Set(name, value string) error

//go2ts:calls String Write
func (f *FlagSet) PrintDefaults()

//go2ts:calls String
func (f *FlagSet) Var(value Value, name string, usage string)

//go2ts:calls MarshalText
//go2ts:makes textValue
func (f *FlagSet) TextVar(p encoding.TextUnmarshaler, name string, value encoding.TextMarshaler, usage string)

//go2ts:keeps
//go2ts:makes funcValue
func (f *FlagSet) Func(name, usage string, fn func(string) error)

//go2ts:keeps
//go2ts:makes funcValue
func (f *FlagSet) BoolFunc(name, usage string, fn func(string) error)

//go2ts:nonnil
func (f *FlagSet) Bool(name string, value bool, usage string) *bool
func (f *FlagSet) BoolVar(p *bool, name string, value bool, usage string)

//go2ts:nonnil
func (f *FlagSet) Int(name string, value int, usage string) *int
func (f *FlagSet) IntVar(p *int, name string, value int, usage string)

//go2ts:nonnil
func (f *FlagSet) Int64(name string, value int64, usage string) *int64
func (f *FlagSet) Int64Var(p *int64, name string, value int64, usage string)

//go2ts:nonnil
func (f *FlagSet) Uint(name string, value uint, usage string) *uint
func (f *FlagSet) UintVar(p *uint, name string, value uint, usage string)

//go2ts:nonnil
func (f *FlagSet) Uint64(name string, value uint64, usage string) *uint64
func (f *FlagSet) Uint64Var(p *uint64, name string, value uint64, usage string)

//go2ts:nonnil
func (f *FlagSet) String(name string, value string, usage string) *string
func (f *FlagSet) StringVar(p *string, name string, value string, usage string)

//go2ts:nonnil
func (f *FlagSet) Float64(name string, value float64, usage string) *float64
func (f *FlagSet) Float64Var(p *float64, name string, value float64, usage string)

//go2ts:nonnil
func (f *FlagSet) Duration(name string, value time.Duration, usage string) *time.Duration
func (f *FlagSet) DurationVar(p *time.Duration, name string, value time.Duration, usage string)

func Parsed() bool
func Arg(i int) string
func Args() []string
func NArg() int
func NFlag() int
//go2ts:makes boundValue
func Lookup(name string) *Flag
//go2ts:makes boundValue
func Visit(fn func(*Flag))
//go2ts:makes boundValue
func VisitAll(fn func(*Flag))

//go2ts:calls Set
func Set(name, value string) error

//go2ts:calls String Write
func PrintDefaults()

//go2ts:calls String
func Var(value Value, name string, usage string)

//go2ts:calls MarshalText
//go2ts:makes textValue
func TextVar(p encoding.TextUnmarshaler, name string, value encoding.TextMarshaler, usage string)

//go2ts:keeps
//go2ts:makes funcValue
func Func(name, usage string, fn func(string) error)

//go2ts:keeps
//go2ts:makes funcValue
func BoolFunc(name, usage string, fn func(string) error)

//go2ts:nonnil
func Bool(name string, value bool, usage string) *bool
func BoolVar(p *bool, name string, value bool, usage string)

//go2ts:nonnil
func Int(name string, value int, usage string) *int
func IntVar(p *int, name string, value int, usage string)

//go2ts:nonnil
func Int64(name string, value int64, usage string) *int64
func Int64Var(p *int64, name string, value int64, usage string)

//go2ts:nonnil
func Uint(name string, value uint, usage string) *uint
func UintVar(p *uint, name string, value uint, usage string)

//go2ts:nonnil
func Uint64(name string, value uint64, usage string) *uint64
func Uint64Var(p *uint64, name string, value uint64, usage string)

//go2ts:nonnil
func String(name string, value string, usage string) *string
func StringVar(p *string, name string, value string, usage string)

//go2ts:nonnil
func Float64(name string, value float64, usage string) *float64
func Float64Var(p *float64, name string, value float64, usage string)

//go2ts:nonnil
func Duration(name string, value time.Duration, usage string) *time.Duration
func DurationVar(p *time.Duration, name string, value time.Duration, usage string)

type funcValue func(string) error

//go2ts:calls funcValue
func (funcValue) Set(s string) error
func (funcValue) String() string

type textValue struct{}

//go2ts:calls UnmarshalText
func (textValue) Set(s string) error

//go2ts:calls MarshalText
func (textValue) String() string
func (textValue) Get() any

// Stands for the values of BoolVar, IntVar and the like, which store through the pointer that they were given.
type boundValue struct{}

func (boundValue) Set(s string) error
func (boundValue) Get() any

//go2ts:pure
func (boundValue) String() string
