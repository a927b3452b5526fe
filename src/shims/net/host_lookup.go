package net

import (
	"context"
	"internal/sockets"
	"math/rand/v2"
	"net/netip"
)

func runtime_rand() uint64 { return rand.Uint64() }

// The system's resolver works where there is no /etc/resolv.conf, so it is the default for addresses.
func (r *Resolver) lookupIP(ctx context.Context, network, host string) ([]IPAddr, error) {
	if r != nil && (r.PreferGo || r.Dial != nil) {
		order, conf := systemConf().hostLookupOrder(r, host)
		found, _, err := r.goLookupIPCNAMEOrder(ctx, network, host, order, conf)
		return found, err
	}
	if !isDomainName(host) {
		return nil, newDNSError(errNoSuchHost, host, "")
	}
	texts, isNotFound := sockets.Lookup(host)
	if len(texts) == 0 && !isNotFound {
		return nil, newDNSError(errServerTemporarilyMisbehaving, host, "")
	}
	var found []IPAddr
	for _, text := range texts {
		ip, _ := netip.ParseAddr(text)
		if version := ipVersion(network); version == 0 || (version == '4') == ip.Is4() {
			found = append(found, IPAddr{IP: IP(ip.AsSlice()).To16(), Zone: ip.Zone()})
		}
	}
	if found == nil {
		return nil, newDNSError(errNoSuchHost, host, "")
	}
	return found, nil
}

func (r *Resolver) lookupHost(ctx context.Context, host string) (texts []string, err error) {
	found, err := r.lookupIPAddr(ctx, "ip", host)
	for _, address := range found {
		texts = append(texts, address.String())
	}
	return texts, err
}
