package tls

// AES-GCM goes to the host, and ChaCha20-Poly1305 does not.
var hasAESGCMHardwareSupport = true
