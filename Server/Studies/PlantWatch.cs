namespace PvcPlan.Server.Studies;

/// <summary>Notices when a plant's files are saved, and reads them again. Any thread may use it.</summary>
internal sealed class PlantWatch(LoadedPlant planned, ServeSettings settings)
{
    private readonly Lock _lock = new();
    private FileStamp[] _seen = planned.Stamps;
    private (LoadedPlant? Plant, InputException? Mistakes) _saved;

    /// <summary>The plant as it is saved now, or else its mistakes. Both are null while the files are as they were planned.</summary>
    /// <param name="always">Whether to read the files even if they seem unchanged.</param>
    public (LoadedPlant? Plant, InputException? Mistakes) Look(bool always = false)
    {
        lock (_lock)
        {
            var now = Array.ConvertAll(_seen, stamp => FileStamp.Of(stamp.Path));
            if (!always && now.SequenceEqual(_seen))
            {
                return _saved;
            }

            try
            {
                _saved = (LoadedPlant.Read(settings.PlantPath, settings.Load), null);
                _seen = _saved.Plant!.Stamps;
            }
            catch (InputException mistakes)
            {
                // The mistake may lie in a table that the plant did not name before.
                var named = mistakes.Problems.Select(problem => problem.File).Where(file => file.Length > 0).Select(FileStamp.Of);
                _seen = [.. now.Concat(named).DistinctBy(stamp => stamp.Path)];
                _saved = (null, mistakes);
            }

            return _saved;
        }
    }
}
