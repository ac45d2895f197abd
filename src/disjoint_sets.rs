//! Union-find over the numbers below a count.

pub(crate) struct DisjointSets {
    parents: Vec<usize>,
}

impl DisjointSets {
    pub fn new(count: usize) -> Self {
        Self {
            parents: (0..count).collect(),
        }
    }

    /// The least member of the item's set.
    pub fn root(&mut self, mut item: usize) -> usize {
        while self.parents[item] != item {
            self.parents[item] = self.parents[self.parents[item]];
            item = self.parents[item];
        }
        item
    }

    pub fn join(&mut self, a: usize, b: usize) {
        let (a, b) = (self.root(a), self.root(b));
        self.parents[a.max(b)] = a.min(b);
    }

    /// The members of each set, in rising order.
    pub fn into_lists(mut self) -> Vec<Vec<usize>> {
        let mut lists = vec![Vec::new(); self.parents.len()];
        for item in 0..lists.len() {
            lists[self.root(item)].push(item);
        }
        lists.retain(|list| !list.is_empty());
        lists
    }

    /// Each item's set, with the sets numbered from 0 in the order of their first items.
    pub fn labels(mut self) -> Vec<usize> {
        let (mut labels, mut count) = (Vec::with_capacity(self.parents.len()), 0);
        for item in 0..self.parents.len() {
            let root = self.root(item);
            labels.push(if root == item { count } else { labels[root] });
            count += usize::from(root == item);
        }
        labels
    }
}
