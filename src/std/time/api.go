//go2ts:text whole
//go2ts:stores given
package time

const (
	Layout      = "01/02 03:04:05PM '06 -0700"
	ANSIC       = "Mon Jan _2 15:04:05 2006"
	UnixDate    = "Mon Jan _2 15:04:05 MST 2006"
	RubyDate    = "Mon Jan 02 15:04:05 -0700 2006"
	RFC822      = "02 Jan 06 15:04 MST"
	RFC822Z     = "02 Jan 06 15:04 -0700"
	RFC850      = "Monday, 02-Jan-06 15:04:05 MST"
	RFC1123     = "Mon, 02 Jan 2006 15:04:05 MST"
	RFC1123Z    = "Mon, 02 Jan 2006 15:04:05 -0700"
	RFC3339     = "2006-01-02T15:04:05Z07:00"
	RFC3339Nano = "2006-01-02T15:04:05.999999999Z07:00"
	Kitchen     = "3:04PM"
	Stamp       = "Jan _2 15:04:05"
	StampMilli  = "Jan _2 15:04:05.000"
	StampMicro  = "Jan _2 15:04:05.000000"
	StampNano   = "Jan _2 15:04:05.000000000"
	DateTime    = "2006-01-02 15:04:05"
	DateOnly    = "2006-01-02"
	TimeOnly    = "15:04:05"
)

type Duration int64

const (
	Nanosecond  Duration = 1
	Microsecond Duration = 1e3
	Millisecond Duration = 1e6
	Second      Duration = 1e9
	Minute      Duration = 60e9
	Hour        Duration = 3600e9
)

//go2ts:pure
//go2ts:text bytes
func ParseDuration(s string) (Duration, error)

//go2ts:pure
func Since(t Time) Duration

//go2ts:pure
func Until(t Time) Duration

//go2ts:pure
func (d Duration) Abs() Duration

//go2ts:pure
func (d Duration) Hours() float64

//go2ts:pure
func (d Duration) Microseconds() int64

//go2ts:pure
func (d Duration) Milliseconds() int64

//go2ts:pure
func (d Duration) Minutes() float64

//go2ts:pure
func (d Duration) Nanoseconds() int64

//go2ts:pure
func (d Duration) Round(m Duration) Duration

//go2ts:pure
func (d Duration) Seconds() float64

//go2ts:pure
func (d Duration) String() string

//go2ts:pure
func (d Duration) Truncate(m Duration) Duration

type Month int

const (
	January Month = 1 + iota
	February
	March
	April
	May
	June
	July
	August
	September
	October
	November
	December
)

//go2ts:pure
func (m Month) String() string

type Weekday int

const (
	Sunday Weekday = iota
	Monday
	Tuesday
	Wednesday
	Thursday
	Friday
	Saturday
)

//go2ts:pure
func (d Weekday) String() string

type Location struct {
	name  string
	zones []struct{}
}

var UTC *Location

//go2ts:settable
var Local *Location

//go2ts:pure
//go2ts:nonnil
func FixedZone(name string, offset int) *Location

//go2ts:pure
func LoadLocation(name string) (*Location, error)

//go2ts:pure
func LoadLocationFromTZData(name string, data []byte) (*Location, error)

//go2ts:pure
//go2ts:nilsafe
func (l *Location) String() string

type Time struct {
	wall uint
	ext  int
	loc  *Location
}

//go2ts:pure
func Date(year int, month Month, day, hour, min, sec, nsec int, loc *Location) Time

//go2ts:pure
func Now() Time

//go2ts:pure
//go2ts:text bytes
func Parse(layout, value string) (Time, error)

//go2ts:pure
//go2ts:text bytes
func ParseInLocation(layout, value string, loc *Location) (Time, error)

//go2ts:pure
func Unix(sec int64, nsec int64) Time

//go2ts:pure
func UnixMicro(usec int64) Time

//go2ts:pure
func UnixMilli(msec int64) Time

//go2ts:pure
func (t Time) Add(d Duration) Time

//go2ts:pure
func (t Time) AddDate(years int, months int, days int) Time

//go2ts:pure
func (t Time) After(u Time) bool

//go2ts:pure
func (t Time) Before(u Time) bool

//go2ts:pure
//go2ts:range 0..23 0..59 0..59
func (t Time) Clock() (hour, min, sec int)

//go2ts:pure
func (t Time) Compare(u Time) int

//go2ts:pure
//go2ts:range _ 1..12 1..31
func (t Time) Date() (year int, month Month, day int)

//go2ts:pure
//go2ts:range 1..31
func (t Time) Day() int

//go2ts:pure
func (t Time) Equal(u Time) bool

//go2ts:pure
func (t Time) Format(layout string) string

//go2ts:pure
func (t Time) GoString() string

//go2ts:pure
func (t Time) GobEncode() ([]byte, error)

//go2ts:pure
//go2ts:range 0..23
func (t Time) Hour() int

//go2ts:pure
func (t Time) ISOWeek() (year, week int)

//go2ts:pure
func (t Time) In(loc *Location) Time

//go2ts:pure
func (t Time) IsDST() bool

//go2ts:pure
func (t Time) IsZero() bool

//go2ts:pure
func (t Time) Local() Time

//go2ts:pure
func (t Time) MarshalBinary() ([]byte, error)

//go2ts:pure
func (t Time) MarshalJSON() ([]byte, error)

//go2ts:pure
func (t Time) MarshalText() ([]byte, error)

//go2ts:pure
//go2ts:range 0..59
func (t Time) Minute() int

//go2ts:pure
//go2ts:range 1..12
func (t Time) Month() Month

//go2ts:pure
//go2ts:range 0..999999999
func (t Time) Nanosecond() int

//go2ts:pure
func (t Time) Round(d Duration) Time

//go2ts:pure
//go2ts:range 0..59
func (t Time) Second() int

//go2ts:pure
func (t Time) String() string

//go2ts:pure
func (t Time) Sub(u Time) Duration

//go2ts:pure
func (t Time) Truncate(d Duration) Time

//go2ts:pure
func (t Time) UTC() Time

//go2ts:pure
func (t Time) Unix() int64

//go2ts:pure
func (t Time) UnixMicro() int64

//go2ts:pure
func (t Time) UnixMilli() int64

//go2ts:pure
func (t Time) UnixNano() int64

//go2ts:pure
//go2ts:range 0..6
func (t Time) Weekday() Weekday

//go2ts:pure
func (t Time) Year() int

//go2ts:pure
//go2ts:range 1..366
func (t Time) YearDay() int

//go2ts:pure
func (t Time) Zone() (name string, offset int)

//go2ts:pure
func (t Time) ZoneBounds() (start, end Time)

//go2ts:pure
//go2ts:nonnil
func (t Time) Location() *Location

func (t Time) AppendBinary(b []byte) ([]byte, error)
func (t Time) AppendFormat(b []byte, layout string) []byte
func (t Time) AppendText(b []byte) ([]byte, error)
func (t *Time) GobDecode(data []byte) error
func (t *Time) UnmarshalBinary(data []byte) error
func (t *Time) UnmarshalJSON(data []byte) error
func (t *Time) UnmarshalText(data []byte) error

type ParseError struct {
	Layout     string
	Value      string
	LayoutElem string
	ValueElem  string
	Message    string
}

func (e *ParseError) Error() string

//go2ts:blocks
func Sleep(d Duration)

//go2ts:spawns
func After(d Duration) <-chan Time

//go2ts:spawns
func Tick(d Duration) <-chan Time

type Timer struct {
	C         <-chan Time
	initTimer bool
}

//go2ts:spawns
//go2ts:keeps
//go2ts:nonnil
func AfterFunc(d Duration, f func()) *Timer

//go2ts:spawns
//go2ts:nonnil
func NewTimer(d Duration) *Timer

func (t *Timer) Reset(d Duration) bool
func (t *Timer) Stop() bool

type Ticker struct {
	C          <-chan Time
	initTicker bool
}

//go2ts:spawns
//go2ts:nonnil
func NewTicker(d Duration) *Ticker

func (t *Ticker) Reset(d Duration)
func (t *Ticker) Stop()
