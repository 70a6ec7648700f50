package bank.vault;

public class Vault {
    public void open() {}
}
