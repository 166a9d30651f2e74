using PvcPlan.Tables.Reading;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Server.Studies;

/// <summary>The plant that is being studied, and the planner's cases, at one moment.</summary>
internal sealed record DeskState(Study Study, PlantWatch Watch, ImmutableList<PageCase> Cases);

/// <summary>The page's limit on cases is reached.</summary>
internal sealed class TooManyCasesException(string message) : Exception(message);

/// <summary>All that the page can do. A change is saved before it takes effect. Any thread may use it.</summary>
internal sealed class Desk : IDisposable
{
    private readonly Lock _lock = new();
    private readonly PlantPlanner _planner;
    private readonly ServeSettings _settings;
    private readonly SavedCases _saved;
    private volatile DeskState _state;
    private int _lastId;

    public Desk(LoadedPlant plant, SavedCases saved, PlantPlanner planner, ServeSettings settings)
    {
        _planner = planner;
        _settings = settings;
        _saved = saved;
        _state = Open(plant, saved.AtStart);
    }

    public DeskState State => _state;

    /// <summary>Adds a case. If there is one of that name, the changes are added to it.</summary>
    /// <param name="asked">The case.</param>
    /// <param name="replaces">Whether they take the place of that case's changes.</param>
    /// <param name="notice">Hears of what is not quite as asked.</param>
    /// <exception cref="InputException">The case does not fit the plant, or cannot be saved.</exception>
    /// <exception cref="TooManyCasesException">Nothing is added.</exception>
    public PageCase Add(WhatIfCase asked, bool replaces, Action<string> notice)
    {
        lock (_lock)
        {
            var namesake = _state.Cases.Find(own => Labels.Fold(own.Case.Name) == Labels.Fold(asked.Name));
            var kept = replaces ? null : namesake?.Case;
            var whole = kept is null ? asked : kept with { Changes = [.. kept.Changes, .. asked.Changes] };
            _state.Study.Source.Editor.Apply(Unplaced(whole), notice);
            return Put(whole, namesake);
        }
    }

    /// <summary>Plans a case again, as after a cancellation. False if there is no such case.</summary>
    /// <inheritdoc cref="Add" path="/exception"/>
    public bool Restart(int id) => With(id, own => Put(own.Case, own));

    public bool Cancel(int id) => With(id, own => own.Run.Cancel());

    public bool Remove(int id) => With(id, own =>
    {
        var others = _state.Cases.Remove(own);
        _saved.Save(others.Select(other => other.Case));
        _state = _state with { Cases = others };
        own.Run.Cancel();
    });

    /// <summary>Reads the plant's files again, and plans the base and every case anew.</summary>
    /// <exception cref="InputException">The plant now has mistakes. The earlier plans stay.</exception>
    public void PlanAgain()
    {
        var (plant, mistakes) = _state.Watch.Look(always: true);
        lock (_lock)
        {
            var earlier = _state;
            _state = Open(plant ?? throw mistakes!, earlier.Cases.Select(own => own.Case));
            earlier.Study.Dispose();
        }
    }

    public void Dispose() => _state.Study.Dispose();

    // The lines of the saved file move with every change, and the page does not show them.
    private static WhatIfCase Unplaced(WhatIfCase asked) =>
        asked with { Changes = [.. asked.Changes.Select(change => change with { Source = ("", "") })] };

    private DeskState Open(LoadedPlant plant, IEnumerable<WhatIfCase> cases)
    {
        var study = new Study(++_lastId, plant, _planner, _settings);
        return new(study, new(plant, _settings), [.. cases.Select(asked => study.Start(++_lastId, Unplaced(asked)))]);
    }

    private PageCase Put(WhatIfCase asked, PageCase? earlier)
    {
        var others = _state.Cases.RemoveAll(own => own == earlier);
        if (others.Count(own => own.Run is { IsOpen: true, IsCancelled: false }) >= PageLimits.OpenCases)
        {
            throw new TooManyCasesException(Say($"{PageLimits.OpenCases} cases are waiting already. Let some end, or cancel one."));
        }

        if (others.Count >= PageLimits.Cases)
        {
            throw new TooManyCasesException(Say($"The page holds {PageLimits.Cases} cases at most. Remove one."));
        }

        var place = earlier is null ? others.Count : _state.Cases.IndexOf(earlier);
        _saved.Save(others.ConvertAll(own => own.Case).Insert(place, asked));
        earlier?.Run.Cancel();
        var started = _state.Study.Start(++_lastId, Unplaced(asked));
        _state = _state with { Cases = others.Insert(place, started) };
        return started;
    }

    private bool With(int id, Action<PageCase> act)
    {
        lock (_lock)
        {
            if (_state.Cases.Find(own => own.Id == id) is not { } found)
            {
                return false;
            }

            act(found);
            return true;
        }
    }
}
