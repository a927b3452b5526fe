package multipart

import (
	"internal/linked"
	"net/textproto"
)

func readMIMEHeader(r *textproto.Reader, maxMemory, maxHeaders int64) (textproto.MIMEHeader, error) {
	return textproto.ReadMIMEHeaderWithin(linked.Key{}, r, maxMemory, maxHeaders)
}
