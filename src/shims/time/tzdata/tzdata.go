// Package tzdata has nothing to add: package time takes its zones from the host.
package tzdata
