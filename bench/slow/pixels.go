// Large slices of small structs, each made anew from the last.
package main

import "fmt"

type pixel struct{ r, g, b uint8 }

func blend(a, b pixel) pixel {
	return pixel{a.r/2 + b.r/2, a.g/2 + b.g/2, a.b/2 + b.b/2}
}

func main() {
	image := make([]pixel, 480000)
	for i := range image {
		image[i] = pixel{uint8(i), uint8(i >> 3), uint8(i * 7)}
	}
	for range 15 {
		blurred := make([]pixel, len(image))
		for i := 1; i < len(image); i++ {
			blurred[i] = blend(image[i-1], image[i])
		}
		image = blurred
	}
	fmt.Println(image[1234])
}
