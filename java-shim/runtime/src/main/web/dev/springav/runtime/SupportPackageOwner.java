package dev.springav.runtime;

import java.util.Arrays;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.util.Assert;

/**
 * Stops the start-up if several contracts were generated with this support package. Their classes
 * have the same names, so those of one jar would be used for all.
 */
@SpringAvGenerated
interface SupportPackageOwner extends BeanFactoryAware {

  @Override
  default void setBeanFactory(BeanFactory beans) {
    String[] owners =
        ((ListableBeanFactory) beans).getBeanNamesForType(SupportPackageOwner.class, true, false);
    Assert.state(
        owners.length < 2,
        "Several contracts were generated with one support package: "
            + Arrays.toString(owners)
            + ". Give each its own, with the option supportPackage or apiPackage.");
  }
}
