class Pricing {
  async base(params) {
    return params.n + 1;
  }
  async doubled(base) {
    return base * 2;
  }
  async taxed(doubled) {
    return doubled + 3;
  }
  async rounded(taxed) {
    return taxed - 1;
  }
  async total(rounded) {
    return rounded * 10;
  }

  async run(params) {
    const base = await this.base(params);
    const doubled = await this.doubled(base);
    const taxed = await this.taxed(doubled);
    const rounded = await this.rounded(taxed);
    return await this.total(rounded);
  }
}

const pricing = new Pricing();

export default {
  other: () => {
    const service = new (class extends Pricing {})();
    return () => service.run({ n: 1 });
  },
  read: (total) => total,
  async: (params) => pricing.run(params),
};
