using System.Runtime.CompilerServices;
using SQLitePCL;

namespace CountdownDb.Tests.Support;

internal static class SqliteSetUp
{
    /// <summary>
    /// SQLite counts its memory under one lock for the whole process, for which tests that run side by side keep waiting. Nothing reads
    /// that count, and it can only be turned off before the first connection is opened.
    /// </summary>
    [ModuleInitializer]
    public static void StopCountingMemory()
    {
        Batteries_V2.Init();
        Assert.Equal(raw.SQLITE_OK, raw.sqlite3_config(raw.SQLITE_CONFIG_MEMSTATUS, 0));
    }
}
