import { firing } from "./firing.ts";

const unsafe = (source: string) => `import "unsafe"\n${source}`;

firing("direct-casts", {
  fires: {
    "bytes read as a string": unsafe("func F(b []byte) string { return *(*string)(unsafe.Pointer(&b)) }"),
    "a pointer to the same type": unsafe("type N int; func F(p *int) *N { return (*N)(unsafe.Pointer(p)) }"),
    "an offset": unsafe(
      "func F(p unsafe.Pointer, n uintptr) unsafe.Pointer { return unsafe.Pointer(uintptr(p) + n) }",
    ),
  },
  holdsBack: {
    "a store": unsafe('func F(b []byte) { *(*string)(unsafe.Pointer(&b)) = "a" }'),
    "a pointer that is kept": unsafe("func F(b []byte) *string { return (*string)(unsafe.Pointer(&b)) }"),
    "another type": unsafe("func F(p *int) *float64 { return (*float64)(unsafe.Pointer(p)) }"),
    "a mask": unsafe("func F(p unsafe.Pointer) unsafe.Pointer { return unsafe.Pointer(uintptr(p) &^ 7) }"),
  },
});
