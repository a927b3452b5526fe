package x509

import (
	"internal/roots"
	"os"
	"path/filepath"
)

// loadSystemRoots trusts what Node trusts, unless the environment names other authorities as it may for Go.
func loadSystemRoots() (*CertPool, error) {
	var files []string
	if file := os.Getenv("SSL_CERT_FILE"); file != "" {
		files = append(files, file)
	}
	folders := filepath.SplitList(os.Getenv("SSL_CERT_DIR"))
	pool := NewCertPool()
	if files == nil || len(folders) == 0 {
		pool.AppendCertsFromPEM([]byte(roots.PEM()))
		files = append(files, os.Getenv("NODE_EXTRA_CA_CERTS"))
	}
	for _, folder := range folders {
		entries, _ := os.ReadDir(folder)
		for _, entry := range entries {
			files = append(files, filepath.Join(folder, entry.Name()))
		}
	}
	for _, file := range files {
		if data, err := os.ReadFile(file); err == nil {
			pool.AppendCertsFromPEM(data)
		}
	}
	return pool, nil
}
