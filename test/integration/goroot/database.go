package main

import (
	"container/ring"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"io"
	"math/cmplx"
	"math/rand"
	"testing/quick"
)

type memory struct{ rows [][]driver.Value }

func (m *memory) Open(string) (driver.Conn, error)    { return m, nil }
func (m *memory) Prepare(string) (driver.Stmt, error) { return m, nil }
func (m *memory) Begin() (driver.Tx, error)           { return nil, errors.New("no transactions") }
func (m *memory) Close() error                        { return nil }
func (m *memory) NumInput() int                       { return -1 }
func (m *memory) Columns() []string                   { return []string{"id", "name"} }

func (m *memory) Query([]driver.Value) (driver.Rows, error) { return &memory{m.rows}, nil }

func (m *memory) Exec(args []driver.Value) (driver.Result, error) {
	m.rows = append(m.rows, args)
	return driver.RowsAffected(1), nil
}

func (m *memory) Next(row []driver.Value) error {
	if len(m.rows) == 0 {
		return io.EOF
	}
	copy(row, m.rows[0])
	m.rows = m.rows[1:]
	return nil
}

func main() {
	sql.Register("memory", &memory{})
	db, _ := sql.Open("memory", "")
	defer db.Close()
	db.Exec("insert", 1, "one")
	db.Exec("insert", uint16(300), sql.NullString{})
	rows, err := db.Query("select")
	for rows.Next() {
		var id int8
		var name sql.Null[string]
		fmt.Println(rows.Scan(&id, &name), id, name)
	}
	fmt.Println(err, rows.Err())
	fmt.Println(db.Begin())

	type sample struct {
		Count int
		Flags map[uint8][]bool
	}
	config := &quick.Config{Rand: rand.New(rand.NewSource(1))}
	failure := quick.Check(func(s sample) bool { return s.Count%5 != 0 }, config).(*quick.CheckError)
	fmt.Println(failure.Count, failure.In[0].(sample).Count)

	circle := ring.New(3)
	circle.Move(4).Value = cmplx.Sqrt(-4)
	circle.Do(func(value any) { fmt.Println(value) })
	fmt.Println(cmplx.Exp(1+2i), cmplx.Pow(2i, 1.5), cmplx.Tan(1e10+1i), cmplx.IsInf(cmplx.Inf()))
}
