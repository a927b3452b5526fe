package textproto

import "internal/linked"

// ReadMIMEHeaderWithin is for mime/multipart.
func ReadMIMEHeaderWithin(_ linked.Key, r *Reader, maxMemory, maxHeaders int64) (MIMEHeader, error) {
	return readMIMEHeader(r, maxMemory, maxHeaders)
}
