package main

import "fmt"

type Account struct {
	Owner   string
	Balance int
}

// Withdraw takes every amount or none.
func (a *Account) Withdraw(amounts ...int) (left int, err error) {
	before := a.Balance
	defer func() {
		if r := recover(); r != nil {
			a.Balance = before // roll back
			err = fmt.Errorf("%s: %v", a.Owner, r)
		}
	}()
	for _, n := range amounts {
		a.Balance -= n
		if a.Balance < 0 {
			panic("overdrawn")
		}
	}
	left = a.Balance
	return
}

func main() {
	a := &Account{Owner: "José", Balance: 50}
	left, err := a.Withdraw(10, 5)
	fmt.Println(left, err)
	bills := []int{20, 20}
	rest, err := a.Withdraw(bills...)
	fmt.Println(rest, err, a.Balance)
}
