package url

type URL struct {
	Scheme      string
	Opaque      string
	User        *Userinfo
	Host        string
	Path        string
	Fragment    string
	RawQuery    string
	RawPath     string
	RawFragment string
	ForceQuery  bool
	OmitHost    bool
}

//go2ts:pure
//go2ts:makes Error EscapeError InvalidHostError
func Parse(rawURL string) (*URL, error)

//go2ts:pure
//go2ts:makes Error EscapeError InvalidHostError
func ParseRequestURI(rawURL string) (*URL, error)

//go2ts:pure
//go2ts:makes Error EscapeError InvalidHostError
func JoinPath(base string, elem ...string) (result string, err error)

//go2ts:pure
func (u *URL) EscapedFragment() string

//go2ts:pure
func (u *URL) EscapedPath() string

//go2ts:pure
func (u *URL) Hostname() string

//go2ts:pure
func (u *URL) IsAbs() bool

//go2ts:pure
//go2ts:nonnil
func (u *URL) JoinPath(elem ...string) *URL

//go2ts:pure
func (u *URL) MarshalBinary() (text []byte, err error)

//go2ts:pure
//go2ts:makes Error EscapeError InvalidHostError
func (u *URL) Parse(ref string) (*URL, error)

//go2ts:pure
func (u *URL) Port() string

//go2ts:pure
func (u *URL) Query() Values

//go2ts:pure
func (u *URL) RequestURI() string

//go2ts:pure
//go2ts:nonnil
func (u *URL) ResolveReference(ref *URL) *URL

//go2ts:pure
func (u *URL) String() string

//go2ts:pure
func PathEscape(s string) string

//go2ts:pure
//go2ts:makes Error EscapeError InvalidHostError
func PathUnescape(s string) (string, error)

//go2ts:pure
func QueryEscape(s string) string

//go2ts:pure
//go2ts:makes Error EscapeError InvalidHostError
func QueryUnescape(s string) (string, error)

//go2ts:pure
//go2ts:nilsafe
func (u *URL) Redacted() string

//go2ts:pure
//go2ts:nilsafe
func (u *URL) Clone() *URL

func (u *URL) AppendBinary(b []byte) ([]byte, error)

//go2ts:makes Error EscapeError InvalidHostError
func (u *URL) UnmarshalBinary(text []byte) error

type Userinfo struct {
	username    string
	password    string
	passwordSet bool
}

//go2ts:pure
//go2ts:nonnil
func User(username string) *Userinfo

//go2ts:pure
//go2ts:nonnil
func UserPassword(username, password string) *Userinfo

//go2ts:nilsafe
func (u *Userinfo) Password() (string, bool)

//go2ts:nilsafe
func (u *Userinfo) String() string

//go2ts:nilsafe
func (u *Userinfo) Username() string

type Values map[string][]string

//go2ts:pure
//go2ts:makes Error EscapeError InvalidHostError
func ParseQuery(query string) (Values, error)

//go2ts:pure
func (v Values) Clone() Values

//go2ts:pure
func (v Values) Encode() string

//go2ts:pure
func (v Values) Get(key string) string

//go2ts:pure
func (v Values) Has(key string) bool

func (v Values) Add(key, value string)
func (v Values) Del(key string)
func (v Values) Set(key, value string)

type Error struct {
	Op  string
	URL string
	Err error
}

//go2ts:calls Error
func (e *Error) Error() string

//go2ts:calls Temporary
func (e *Error) Temporary() bool

//go2ts:calls Timeout
func (e *Error) Timeout() bool

func (e *Error) Unwrap() error

type EscapeError string

func (e EscapeError) Error() string

type InvalidHostError string

func (e InvalidHostError) Error() string
