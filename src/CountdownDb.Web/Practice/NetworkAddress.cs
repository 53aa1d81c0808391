using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using QRCoder;

namespace CountdownDb.Web.Practice;

/// <summary>Works out the address by which a phone can reach this service.</summary>
internal static class NetworkAddress
{
    /// <summary>Returns the scheme and host that another device can open, or null if the service listens on loopback alone.</summary>
    public static string? Origin(RequestInput input, Access access)
    {
        if (!Access.IsLoopback(input.Context.Request.Host.Host))
            return input.Origin();

        // The page was opened as localhost, which on a phone would mean the phone.
        BindingAddress? open = access.Urls.Select(BindingAddress.Parse).FirstOrDefault(url => !Access.IsLoopback(url.Host));
        string? host = open?.Host is "*" or "+" or "0.0.0.0" or "[::]" ? $"{OwnAddress()}" : open?.Host;
        return string.IsNullOrEmpty(host) ? null : $"http://{host}:{(open!.Port == 0 ? input.Context.Connection.LocalPort : open.Port)}";
    }

    /// <summary>Returns a QR code's width in squares, and an SVG path of its dark squares.</summary>
    public static (int Side, string Path) QrCode(string text)
    {
        using QRCodeData code = QRCodeGenerator.GenerateQrCode(text, QRCodeGenerator.ECCLevel.M);
        int side = code.ModuleMatrix.Count;
        IEnumerable<int> dark = Enumerable.Range(0, side * side).Where(index => code.ModuleMatrix[index / side][index % side]);
        return (side, string.Concat(dark.Select(index => $"M{index % side} {index / side}h1v1h-1z")));
    }

    // Returns this machine's address. A network with a gateway is likelier to be the room's than one that a virtual machine has made.
    private static IPAddress? OwnAddress() =>
        NetworkInterface
            .GetAllNetworkInterfaces()
            .Where(network => network.OperationalStatus != OperationalStatus.Down)
            .Select(network => network.GetIPProperties())
            .OrderBy(network => network.GatewayAddresses.Count == 0)
            .SelectMany(network => network.UnicastAddresses.Select(own => own.Address))
            .FirstOrDefault(address => address.AddressFamily == AddressFamily.InterNetwork && !IPAddress.IsLoopback(address));
}
