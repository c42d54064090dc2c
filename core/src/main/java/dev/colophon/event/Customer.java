package dev.colophon.event;

import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A person's details, for matching a server-side event to them. Destinations normalise and hash
 * these; they reach no page, log or outbox as they are. Immutable.
 */
public final class Customer {
  private final @Nullable String email;
  private final @Nullable String phone;
  private final @Nullable String firstName;
  private final @Nullable String lastName;
  private final @Nullable String street;
  private final @Nullable String city;
  private final @Nullable String region;
  private final @Nullable String postalCode;
  private final @Nullable String country;
  private final @Nullable String birthDate;
  private final @Nullable String gender;
  private final @Nullable String externalId;

  private Customer(Builder builder) {
    email = builder.email;
    phone = builder.phone;
    firstName = builder.firstName;
    lastName = builder.lastName;
    street = builder.street;
    city = builder.city;
    region = builder.region;
    postalCode = builder.postalCode;
    country = builder.country;
    birthDate = builder.birthDate;
    gender = builder.gender;
    externalId = builder.externalId;
  }

  /** Starts a customer. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the e-mail address. */
  public @Nullable String email() {
    return email;
  }

  /** Returns the phone number, with its calling code or else in the customer's country. */
  public @Nullable String phone() {
    return phone;
  }

  /** Returns the first name. */
  public @Nullable String firstName() {
    return firstName;
  }

  /** Returns the last name. */
  public @Nullable String lastName() {
    return lastName;
  }

  /** Returns the street and number. */
  public @Nullable String street() {
    return street;
  }

  /** Returns the city. */
  public @Nullable String city() {
    return city;
  }

  /** Returns the state or province. */
  public @Nullable String region() {
    return region;
  }

  /** Returns the postal code. */
  public @Nullable String postalCode() {
    return postalCode;
  }

  /** Returns the country, which is also the hint for the phone, region and postal code. */
  public @Nullable String country() {
    return country;
  }

  /** Returns the date of birth, best as {@code 1997-02-16}. */
  public @Nullable String birthDate() {
    return birthDate;
  }

  /** Returns the gender. */
  public @Nullable String gender() {
    return gender;
  }

  /** Returns your own id for the person. */
  public @Nullable String externalId() {
    return externalId;
  }

  Map<String, Object> toMap() {
    return Values.sparse()
        .put("email", email)
        .put("phone", phone)
        .put("firstName", firstName)
        .put("lastName", lastName)
        .put("street", street)
        .put("city", city)
        .put("region", region)
        .put("postalCode", postalCode)
        .put("country", country)
        .put("birthDate", birthDate)
        .put("gender", gender)
        .put("externalId", externalId)
        .map();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Customer that && toMap().equals(that.toMap());
  }

  @Override
  public int hashCode() {
    return toMap().hashCode();
  }

  /** Names the details that are known, and gives none of them. */
  @Override
  public String toString() {
    return "Customer" + toMap().keySet();
  }

  /** Builds a {@link Customer}. Null or blank text means not known. */
  public static final class Builder {
    private @Nullable String email;
    private @Nullable String phone;
    private @Nullable String firstName;
    private @Nullable String lastName;
    private @Nullable String street;
    private @Nullable String city;
    private @Nullable String region;
    private @Nullable String postalCode;
    private @Nullable String country;
    private @Nullable String birthDate;
    private @Nullable String gender;
    private @Nullable String externalId;

    private Builder() {}

    /** Sets the e-mail address. */
    public Builder email(@Nullable String email) {
      this.email = Text.orNull(email);
      return this;
    }

    /** Sets the phone number, with its calling code or else in the customer's country. */
    public Builder phone(@Nullable String phone) {
      this.phone = Text.orNull(phone);
      return this;
    }

    /** Sets the first name. */
    public Builder firstName(@Nullable String firstName) {
      this.firstName = Text.orNull(firstName);
      return this;
    }

    /** Sets the last name. */
    public Builder lastName(@Nullable String lastName) {
      this.lastName = Text.orNull(lastName);
      return this;
    }

    /** Sets the street and number. */
    public Builder street(@Nullable String street) {
      this.street = Text.orNull(street);
      return this;
    }

    /** Sets the city. */
    public Builder city(@Nullable String city) {
      this.city = Text.orNull(city);
      return this;
    }

    /** Sets the state or province. */
    public Builder region(@Nullable String region) {
      this.region = Text.orNull(region);
      return this;
    }

    /** Sets the postal code. */
    public Builder postalCode(@Nullable String postalCode) {
      this.postalCode = Text.orNull(postalCode);
      return this;
    }

    /** Sets the country, which is also the hint for the phone, region and postal code. */
    public Builder country(@Nullable String country) {
      this.country = Text.orNull(country);
      return this;
    }

    /** Sets the date of birth, best as {@code 1997-02-16}. */
    public Builder birthDate(@Nullable String birthDate) {
      this.birthDate = Text.orNull(birthDate);
      return this;
    }

    /** Sets the gender. */
    public Builder gender(@Nullable String gender) {
      this.gender = Text.orNull(gender);
      return this;
    }

    /** Sets your own id for the person. */
    public Builder externalId(@Nullable String externalId) {
      this.externalId = Text.orNull(externalId);
      return this;
    }

    /** Returns the customer. */
    public Customer build() {
      return new Customer(this);
    }
  }
}
