using System.Security.Cryptography;
using System.Text;
using CountdownDb.App.Setup;
using CountdownDb.Store.Secrets;

namespace CountdownDb.App.Studio;

/// <summary>The secret in the address that opens Practice, and nothing else, to people who have no token.</summary>
internal sealed class PracticeKey(Workspace workspace)
{
    private const string Name = "practice";

    /// <summary>The secret, or null while there is no such address.</summary>
    public string? Current => SecretTable.Read(workspace.Database, Name);

    public bool Matches(string key) =>
        Current is { } own && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(own), Encoding.UTF8.GetBytes(key));

    /// <summary>Revokes the address that the user saw, and makes a new one if Practice is to stay open.</summary>
    public void Change(string? seen, bool isOpen)
    {
        if (!SecretTable.Replace(workspace.Database, Name, seen, isOpen ? RandomNumberGenerator.GetHexString(24, lowercase: true) : null))
            throw new InputException(
                ProblemCode.ChangedMeanwhile,
                "Someone has changed the address since you looked. This is how it stands now."
            );
    }
}
