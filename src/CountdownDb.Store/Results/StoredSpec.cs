using CountdownDb.JobUnits;
using CountdownDb.Rules;

namespace CountdownDb.Store.Results;

/// <summary>Reads the definition of a job from the store.</summary>
internal static class StoredSpec
{
    /// <summary>Like a value of the wrong type, a definition that cannot be read means damage.</summary>
    public static JobSpec Read(string definition, GameCatalog catalog)
    {
        try
        {
            return JobSpec.FromKey(definition, catalog);
        }
        catch (Exception error)
            when (error is InputException or ArgumentException or KeyNotFoundException or IndexOutOfRangeException or FormatException)
        {
            throw new System.Data.DataException("A job's definition cannot be read.", error);
        }
    }
}
